import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { SourceFile } from './source-file';

interface PrettierOptions {
  parser?: string;
  tabWidth?: number;
  useTabs?: boolean;
  [option: string]: unknown;
}

/** What versions 2 and 3 have in common. */
export interface Prettier {
  resolveConfig(path: string, options: object): Promise<PrettierOptions | null>;
  format(source: string, options: PrettierOptions): string | Promise<string>;
}

/** The project's Prettier, if it has one. */
export function loadPrettier(prettierPath: string, rootDir: string): Prettier | undefined {
  const requireInProject = createRequire(resolve(rootDir, 'package.json'));
  let path;
  try {
    path = requireInProject.resolve(prettierPath);
  } catch {
    return undefined;
  }
  return requireInProject(path) as Prettier;
}

/** Formats a source that has its snapshots, and then lines them up with their calls' new places. */
export async function formatWithPrettier(prettier: Prettier, file: SourceFile): Promise<void> {
  try {
    const config = await prettier.resolveConfig(file.path, { editorconfig: true });
    const endOfLine = file.eol === '\r\n' ? 'crlf' : 'lf';
    const options = { ...config, filepath: file.path, endOfLine };
    const step = config?.useTabs ? '\t' : ' '.repeat(config?.tabWidth ?? 2);
    file.reformatAs(await prettier.format(file.text, options));
    file.insertSnapshots((lineStart) => ({ margin: /^\s*/.exec(lineStart)![0], step }));
  } catch (cause) {
    throw new Error(
      `Prettier failed on ${file.path}, so its inline snapshots were not written. ` +
        'Mend its set-up, or set "prettierPath" to null.',
      { cause },
    );
  }
}
