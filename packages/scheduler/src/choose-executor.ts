import { parseDocblock } from '@quipt/docblock';
import type { TestFile } from '@quipt/protocol';
import { readText } from '@quipt/text-file';

function environmentInDocblock(path: string): string | string[] | undefined {
  try {
    const pragmas = parseDocblock(readText(path));
    return pragmas['quipt-environment'] ?? pragmas['jest-environment'];
  } catch {
    // Whoever runs the file meets the same error, and reports it.
    return undefined;
  }
}

/** Where a file runs, by the environment that its docblock names, or else its project. */
export function chooseExecutor({ path, context }: TestFile): 'browser' | 'workers' {
  const environment = environmentInDocblock(path) ?? context.config.testEnvironment;
  return environment === 'browser' ? 'browser' : 'workers';
}
