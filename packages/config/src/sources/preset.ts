import { isAbsolute, resolve } from 'node:path';
import { mergeDeeply } from '../authoring';
import { findModule } from '../kinds/find-module';
import { BadValue, isRecord, type Context } from '../kinds/kind';
import { expandRootDir } from '../kinds/root-dir';
import { isFile } from './find';
import { readOptions, type Reading } from './read';
import type { Source } from './source';
import { tsJestPreset } from './ts-jest';

const PRESET_FILES = ['.json', '.js', '.cjs', '.mjs', ''].map((it) => `jest-preset${it}`);

function findPreset(name: string, context: Context): string | undefined {
  const { rootDir } = context;
  const base = expandRootDir(name, rootDir);
  const isPath = base.startsWith('.') || isAbsolute(base);
  if (isPath && isFile(resolve(rootDir, base))) return resolve(rootDir, base);
  for (const file of PRESET_FILES) {
    const found = findModule(`${base}/${file}`, context);
    if (found) return found;
  }
  return isPath ? findModule(base, context) : undefined;
}

/** Reads the preset that `namedBy` asks for. */
export async function readPreset(
  name: string,
  context: Context,
  namedBy: Source,
  reading: Reading,
): Promise<Source> {
  const builtin = tsJestPreset(name);
  if (builtin) return { ...namedBy, values: builtin };
  const file = findPreset(name, context);
  if (file) return { file, values: await readOptions(file, reading) };
  throw new BadValue(
    findModule(name, context)
      ? `${name} is no preset: it has no jest-preset.json, .js, .cjs or .mjs at its root.`
      : `Preset ${name} not found from <rootDir>, ${context.rootDir}. Install it, or correct the name.`,
  );
}

/** The value of an option that both a preset and its user set. */
export function combineWithPreset(name: string, preset: unknown, own: unknown): unknown {
  switch (name) {
    case 'setupFiles':
    case 'setupFilesAfterEnv':
    case 'modulePathIgnorePatterns':
    case 'globals':
      return own === undefined ? preset : mergeDeeply(preset, own);
    case 'moduleNameMapper':
    case 'transform':
      // The first pattern that matches wins, so the user's keys have to come first as well as win.
      return isRecord(preset) && isRecord(own) ? { ...own, ...preset, ...own } : (own ?? preset);
    default:
      return own;
  }
}
