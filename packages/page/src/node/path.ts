import * as posix from 'pathe';
import { process } from './process';

/** Paths are the host's, so on Windows they have backslashes, which the library turns round. */
export let sep = '/';

export function usePathsOf(platform: string): void {
  sep = platform === 'win32' ? '\\' : '/';
}

const native = (path: string): string => path.replaceAll('/', sep);

export const { basename, extname, isAbsolute } = posix;
export const dirname = (path: string): string => native(posix.dirname(path));
export const join = (...parts: string[]): string => native(posix.join(...parts));
export const relative = (from: string, to: string): string =>
  native(posix.relative(resolve(from), resolve(to)));
export const resolve = (...parts: string[]): string =>
  native(posix.resolve(process.cwd(), ...parts));
