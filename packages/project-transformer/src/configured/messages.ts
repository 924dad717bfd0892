const DOCS = 'https://jestjs.io/docs/code-transformation';

function misuse(title: string, ...lines: string[]): Error {
  const body = [...lines, 'Code Transformation Documentation:', DOCS].map((line) => `  ${line}\n`);
  const error = new TypeError(`● ${title}:\n${body.join('')}`);
  error.stack = error.message;
  return error;
}

/** The module is no transformer at all. */
export const invalidModule = (module: string): Error =>
  misuse(
    'Invalid transformer module',
    `"${module}" specified in the "transform" object of Jest configuration`,
    'must export a `process` or `processAsync` or `createTransformer` function.',
  );

/** A file was required, and its transformer can only work asynchronously. */
export const notSynchronous = (module: string): Error =>
  misuse(
    'Invalid synchronous transformer module',
    `"${module}" specified in the "transform" object of Jest configuration`,
    'must export a `process` function.',
  );

/** The transformer gave no code. */
export const invalidResult = (module: string): Error =>
  misuse(
    'Invalid return value',
    '`process()` or/and `processAsync()` method of code transformer located at ',
    `"${module}" `,
    'should return an object or a Promise resolving to an object. The object ',
    'must have `code` property with a string of processed code.',
  );

/** The transformer's source map cannot be read. The code still runs. */
export const invalidSourceMap = (module: string, path: string): string =>
  `● Invalid source map:\n  The source map for "${path}" returned by "${module}" is invalid.\n  Proceeding without source mapping for that file.`;
