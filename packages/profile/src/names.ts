import { relative, sep } from 'node:path';
import type { DescribeBlock, Hook, TestEntry } from '@quipt/circus';
import { placesOf } from '@quipt/stack';

export const pathName = (rootDir: string, path: string): string =>
  relative(rootDir, path).replaceAll(sep, '/');

/** The installed package that a file belongs to, if any. */
export function packageOf(path: string): string | undefined {
  return /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(path)?.[1]?.replace('\\', '/');
}

export function testName(test: TestEntry): string {
  const names = [test.name];
  for (let block: DescribeBlock = test.parent; block.parent; block = block.parent) {
    names.unshift(block.name);
  }
  return names.join(' › ');
}

/** By its place, so that a set-up file's hook has one name in every test file. */
export function hookName(rootDir: string, { type, label = type, asyncError }: Hook): string {
  const [place] = placesOf(asyncError.stack);
  if (!place) return label;
  return `${label} in ${packageOf(place.path) ?? `${pathName(rootDir, place.path)}:${place.line}`}`;
}
