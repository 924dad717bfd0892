import { existsSync, readdirSync } from 'node:fs';
import { join, normalize, parse } from 'node:path';
import { isFile } from '../sources/find';

/** The paths that an absolute glob matches, in order. `**` enters no node_modules, and no link. */
export function expandOnDisk(glob: string): string[] {
  const micromatch = require('micromatch') as typeof import('micromatch');

  function walk(path: string, segments: string[]): string[] {
    const [segment, ...rest] = segments;
    if (!existsSync(path)) return [];
    if (segment === undefined) return [path];
    const literal = join(path, segment.replaceAll('\\', ''));
    if (existsSync(literal)) return walk(literal, rest);

    const children = isFile(path) ? [] : readdirSync(path, { withFileTypes: true });
    const matching = children.filter(({ name }) => micromatch.isMatch(name, segment));
    if (segment !== '**') return matching.flatMap(({ name }) => walk(join(path, name), rest));
    const folders = matching.filter((it) => it.isDirectory() && it.name !== 'node_modules');
    return [
      ...walk(path, rest),
      ...folders.flatMap(({ name }) => walk(join(path, name), segments)),
    ];
  }

  return micromatch.braces(glob, { expand: true, keepEscaping: true }).flatMap((each) => {
    const { root } = parse(each);
    return walk(normalize(root), each.slice(root.length).split('/')).sort();
  });
}
