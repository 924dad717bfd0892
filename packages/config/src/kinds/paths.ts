import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { BadValue, isString, isStrings, type Kind } from './kind';
import { string, strings } from './plain';
import { absolutePath, expandGlob, expandPattern, expandRootDir } from './root-dir';

export const path: Kind<string> = {
  ...string,
  label: 'path',
  example: '"<rootDir>/folder"',
  settle: (value, { rootDir }) => absolutePath(value, rootDir),
};

/** A path as a shell user means it: from the current folder. */
export const typedPath: Kind<string> = {
  ...path,
  settle: (value, { rootDir, cwd }) => resolve(cwd, expandRootDir(value, rootDir)),
};

export const paths: Kind<readonly string[]> = {
  ...strings,
  label: 'path[]',
  example: '["<rootDir>/src"]',
  settle: (values, { rootDir }) => values.map((value) => absolutePath(value, rootDir)),
};

/** Paths of folders that have to exist. */
export const folders: Kind<readonly string[]> = {
  ...paths,
  settle: (values, { rootDir }) =>
    values.map((value) => existingFolder(absolutePath(value, rootDir), value)),
};

export function existingFolder(folder: string, asWritten: string): string {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return folder;
  throw new BadValue(`${folder} is not a folder. Create it, or correct the path.`, asWritten);
}

export const globs: Kind<string | readonly string[]> = {
  label: 'glob | glob[]',
  syntax: 'list',
  example: '["**/*.test.js"]',
  accepts: (value) => isString(value) || isStrings(value),
  settle: (value, { rootDir }) => [value].flat().map((glob) => expandGlob(glob, rootDir)),
};

/** Returns `source` once it is known to compile. */
export function validPattern(source: string, asWritten = source): string {
  try {
    new RegExp(source);
    return source;
  } catch (error) {
    const fix = 'This takes a regular expression, not a glob: write .* for any text.';
    throw new BadValue(`${(error as Error).message}. ${fix}`, asWritten);
  }
}

export const patterns: Kind<readonly string[]> = {
  ...strings,
  label: 'regex[]',
  example: '["/node_modules/", "<rootDir>/build/"]',
  settle: (values, { rootDir }) =>
    values.map((value) => validPattern(expandPattern(value, rootDir), value)),
};

export const oneOrMorePatterns: Kind<string | readonly string[]> = {
  label: 'regex | regex[]',
  syntax: 'list',
  example: '"\\\\.test\\\\.js$"',
  accepts: (value) => isString(value) || isStrings(value),
  settle: (value, context) => patterns.settle?.([value].flat().filter(Boolean), context),
};
