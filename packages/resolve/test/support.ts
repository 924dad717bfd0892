import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { createResolver, type ResolverConfig } from '../src';

/** A string that starts with `-> ` makes a symlink, and a plain object makes JSON. */
export type Files = Record<string, string | Buffer | object>;

export const REQUIRE = ['require', 'default', 'node'];

const roots: string[] = [];

afterAll(() => roots.forEach((root) => rmSync(root, { recursive: true })));

export function writeFiles(root: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    if (typeof content === 'string' && content.startsWith('-> '))
      symlinkSync(content.slice(3), path);
    else if (typeof content === 'string' || Buffer.isBuffer(content)) writeFileSync(path, content);
    else writeFileSync(path, JSON.stringify(content));
  }
}

/** A project on disk. Its `find` takes and gives paths relative to the root. */
export function project(files: Files, configure?: (root: string) => Partial<ResolverConfig>) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'quipt-resolve-')));
  roots.push(root);
  writeFiles(root, files);
  const resolver = createResolver({ rootDir: root, ...configure?.(root) });
  const find = (specifier: string, from = 'src/app.js', conditions = REQUIRE) => {
    const path = resolver.resolve(specifier, join(root, from), { conditions });
    return path.startsWith('node:') ? path : relative(root, path).replaceAll(sep, '/');
  };
  return { root, resolver, find };
}
