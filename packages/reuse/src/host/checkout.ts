import { existsSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';

/** The folder that moves as a whole: the repository around `rootDir`, or else `rootDir`. */
export function findCheckout(rootDir: string): string {
  for (let folder = rootDir; dirname(folder) !== folder; folder = dirname(folder)) {
    if (['.git', '.hg', '.sl'].some((name) => existsSync(join(folder, name)))) return folder;
  }
  return rootDir;
}

export const isInside = (checkout: string, path: string): boolean =>
  path === checkout || path.startsWith(checkout + sep);

/** JSON never holds a bare control character, so nothing else can be taken for this. */
const MARK = '\x01';

const inJson = (path: string): string => JSON.stringify(path).slice(1, -1);

/** Takes the checkout's path out of a JSON text. */
export function detach(json: string, checkout: string): string {
  const path = inJson(checkout).replace(/[^\w/]/g, '\\$&');
  return json.replace(new RegExp(`(?<=["\\s])${path}(?=["/\\\\])`, 'g'), MARK);
}

/** Puts a checkout's path into a text from {@link detach}. */
export const reattach = (text: string, checkout: string): string =>
  text.split(MARK).join(inJson(checkout));
