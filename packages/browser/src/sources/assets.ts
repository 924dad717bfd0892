import { readFileSync } from 'node:fs';
import { extname, relative, sep } from 'node:path';
import { BASE_PATH } from '@quipt/page-protocol/internal';
import type { Reply } from '../server/server';

const TYPES: Record<string, string> = {
  '.apng': 'image/apng',
  '.avif': 'image/avif',
  '.bmp': 'image/bmp',
  '.gif': 'image/gif',
  '.ico': 'image/x-icon',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.eot': 'application/vnd.ms-fontobject',
  '.otf': 'font/otf',
  '.ttf': 'font/ttf',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
  '.mp3': 'audio/mpeg',
  '.ogg': 'audio/ogg',
  '.wav': 'audio/wav',
  '.mp4': 'video/mp4',
  '.webm': 'video/webm',
};

const typeOf = (path: string): string | undefined => TYPES[extname(path).toLowerCase()];

/** Whether a file is an image, a font or a recording. */
export const isAsset = (path: string): boolean => typeOf(path) !== undefined;

/** The assets that a project has imported. A URL is only ever looked up, never made into a path. */
export class Assets {
  readonly #paths = new Map<string, string>();

  constructor(private readonly rootDir: string) {}

  /** The same on every machine, so that a snapshot may hold it. */
  urlOf(path: string): string {
    const steps = relative(this.rootDir, path).split(sep);
    const escaped = steps.map((step) => (step === '..' ? '@up' : encodeURIComponent(step)));
    const url = `${BASE_PATH}assets/${escaped.join('/')}`;
    this.#paths.set(url, path);
    return url;
  }

  serve(url: string): Reply | undefined {
    const path = this.#paths.get(url);
    const type = path && typeOf(path);
    return type ? { type, body: readFileSync(path) } : undefined;
  }
}
