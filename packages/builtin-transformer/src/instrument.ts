import { dirname } from 'node:path';
import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import { languageOf } from './options';
import { lazy } from './lazy';
import { anchorSources } from './source-map-comment';
import type { Stage } from './stage';

const istanbul = lazy(
  () => require('istanbul-lib-instrument') as typeof import('istanbul-lib-instrument'),
);

const GRAMMARS = { jsx: ['jsx'], ts: ['typescript'], tsx: ['typescript', 'jsx'] };
const PROPOSALS = [
  'decorators-legacy',
  'decoratorAutoAccessors',
  'explicitResourceManagement',
  'deprecatedImportAssert',
];

interface Subject {
  path: string;
  code: string;
  /** Whether `code` is still in the language of its file, and not yet JavaScript. */
  isSource: boolean;
  /** Goes into the coverage data, so that reports can point at what `code` was made from. */
  inputMap: EncodedSourceMap | undefined;
}

/**
 * Adds Istanbul's counters, which count into the `__coverage__` of the realm that runs the code.
 * The map that comes back leads all the way through `inputMap`.
 */
export function instrument({ path, code, isSource, inputMap }: Subject): Stage {
  const attempt = (esModules: boolean): Stage => {
    const instrumenter = istanbul().createInstrumenter({
      autoWrap: true,
      compact: false,
      coverageVariable: '__coverage__',
      esModules,
      parserPlugins: [...(isSource ? GRAMMARS[languageOf(path)] : []), ...PROPOSALS],
      preserveComments: true,
      produceSourceMap: true,
    });
    const counted = instrumenter.instrumentSync(code, path, (inputMap ?? false) as never);
    const map = instrumenter.lastSourceMap() as unknown as EncodedSourceMap | null;
    return { code: counted, map: () => (map ? anchorSources(map, dirname(path)) : undefined) };
  };
  try {
    return attempt(true);
  } catch {
    // Sloppy-mode CommonJS is no valid module.
    return attempt(false);
  }
}
