import { relative, sep } from 'node:path';
import { types } from 'node:util';
import type { ModuleRecord } from './record';

export const afterTeardown = (verb: string): string =>
  `You are trying to \`${verb}\` a file after the Jest environment has been torn down.`;

export function asyncModuleError(specifier: string): Error {
  const error = new Error(
    `require() cannot be used on an ESM graph with top-level await, as '${specifier}' is. ` +
      'Use import() instead or, to mock it, give jest.mock() a factory that does not load it.',
  );
  return Object.assign(error, { code: 'ERR_REQUIRE_ASYNC_MODULE' });
}

interface NotFoundError extends Error {
  code?: unknown;
  requireStack?: string[];
}

/** Says how a module came to be loaded, if it failed because another is missing. */
export function addRequireStack(thrown: unknown, record: ModuleRecord, rootDir: string): void {
  // The resolver's errors are of our realm, unlike those that a module makes itself.
  if (!types.isNativeError(thrown) || !(thrown instanceof Error)) return;
  const error: NotFoundError = thrown;
  if (error.code !== 'MODULE_NOT_FOUND' || error.requireStack) return;
  error.requireStack = [];
  for (let each: ModuleRecord | undefined = record; each; each = each.parent) {
    error.requireStack.push(each.filename);
  }
  if (error.requireStack.length === 1) return;

  const paths = error.requireStack.map((path) => relative(rootDir, path).replaceAll(sep, '/'));
  addParagraph(error, `Require stack:\n  ${paths.join('\n  ')}`);
}

/** Adds to an error's message, which its stack repeats. */
export function addParagraph(error: Error, paragraph: string): Error {
  const { message, stack } = error;
  error.message = `${message}\n\n${paragraph}`;
  error.stack = stack?.replace(message, () => error.message);
  return error;
}
