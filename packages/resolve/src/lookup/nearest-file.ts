import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { readText } from '@quipt/text-file';

// Taken once, because tests spy on `fs`.
const { existsSync } = fs;

/** Those of `names` that are in `folder`, as paths. */
export const filesIn = (folder: string, names: string[]): string[] =>
  names.map((name) => join(folder, name)).filter((path) => existsSync(path));

/** The file of that name in `folder` or the closest folder above it. */
export function nearestFile(folder: string, name: string): string | undefined {
  const above = dirname(folder);
  return filesIn(folder, [name])[0] ?? (above === folder ? undefined : nearestFile(above, name));
}

/** A `package.json`. One that is damaged reads as empty: the resolver reports it. */
export function readManifest(path: string | undefined): Record<string, unknown> {
  try {
    return path ? { ...(JSON.parse(readText(path)) as object) } : {};
  } catch {
    return {};
  }
}
