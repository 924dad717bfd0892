import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { Layout } from './source-edit';
import { SourceText } from './source-text';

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

/** Prettier, set up for one file. */
export interface Formatter {
  format(text: string): Promise<SourceText>;
  /** Lines snapshots up with the formatted calls. */
  layout: Layout;
}

export async function formatterFor(
  prettier: Prettier,
  path: string,
  eol: string,
): Promise<Formatter> {
  async function explained<Result>(step: () => Promise<Result>): Promise<Result> {
    try {
      return await step();
    } catch (cause) {
      throw prettierError(path, cause);
    }
  }
  const config = await explained(() => prettier.resolveConfig(path, { editorconfig: true }));
  const options = { ...config, filepath: path, endOfLine: eol === '\r\n' ? 'crlf' : 'lf' };
  const step = config?.useTabs ? '\t' : ' '.repeat(config?.tabWidth ?? 2);
  return {
    format: (text) =>
      explained(async () => new SourceText(path, await prettier.format(text, options))),
    layout: (lineStart) => ({ margin: /^\s*/.exec(lineStart)![0], step }),
  };
}

export const prettierError = (path: string, cause: unknown): Error =>
  new Error(
    `Prettier failed on ${path}, so its inline snapshots were not written. ` +
      'Mend its set-up, or set "prettierPath" to null.',
    { cause },
  );
