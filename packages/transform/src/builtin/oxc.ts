import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import type { OxcError, TransformOptions, TransformResult } from 'oxc-transform';
import { lazy } from '../lazy';
import { prependLine, type Stage } from '../stage';
import { SourceError } from '../syntax-error';
import { inlineHelpers } from './helpers';
import { languageOf, type BuiltinOptions } from './options';

const oxc = lazy(() => require('oxc-transform') as typeof import('oxc-transform'));

function oxcOptions(path: string, options: BuiltinOptions): TransformOptions {
  const { jsx, decorators } = options;
  return {
    lang: languageOf(path),
    sourceType: 'unambiguous',
    target: `node${process.versions.node}`,
    helpers: { mode: 'External' as NonNullable<TransformOptions['helpers']>['mode'] },
    jsx: { pure: false, ...jsx },
    decorator: decorators && { legacy: true, ...decorators },
    assumptions: { setPublicClassFields: options.assignFields },
    typescript: {
      jsxPragma: jsx.pragma,
      jsxPragmaFrag: jsx.pragmaFrag,
      onlyRemoveTypeImports: options.keepUnusedImports,
      removeClassFieldsWithoutInitializer: options.dropBareFields,
    },
  };
}

/** Oxc only warns where it would compile a namespace wrongly. */
const faultOf = ({ errors }: TransformResult): OxcError | undefined =>
  errors.find(
    ({ severity, message }) => String(severity) === 'Error' || message.includes('not supported'),
  );

function toSourceError(path: string, source: string, { message, labels, helpMessage }: OxcError) {
  const bytes = Math.max(0, ...labels.map(({ start }) => start));
  const offset = Buffer.from(source).toString('utf8', 0, bytes).length;
  return new SourceError(
    path,
    source,
    offset,
    helpMessage ? `${message} (${helpMessage})` : message,
  );
}

/** Oxc names any value that exists. The text keeps its length, so the source map still holds. */
function withConstructorsOnly({ code, helpersUsed }: TransformResult): string {
  if (!helpersUsed.decorateMetadata) return code;
  return code.replace(
    /typeof ([\w$]+) === "undefined" \? Object : \1\b(?!\.)/g,
    'typeof $1 !== "function"  ? Object : $1',
  );
}

/** Turns TypeScript, JSX and new syntax into JavaScript that this Node parses. Imports stay. */
export function runOxc(path: string, source: string, options: BuiltinOptions): Stage {
  let settings = oxcOptions(path, options);
  let result = oxc().transformSync(path, source, settings);
  const fault = faultOf(result);
  if (fault) {
    // Only CommonJS may `return` at the top level.
    settings = { ...settings, sourceType: 'commonjs' };
    result = oxc().transformSync(path, source, settings);
    if (faultOf(result)) throw toSourceError(path, source, fault);
  }
  const stage: Stage = {
    code: inlineHelpers(
      options.constructorsOnly ? withConstructorsOnly(result) : result.code,
      result.helpersUsed,
    ),
    map: () =>
      oxc().transformSync(path, source, { ...settings, sourcemap: true }).map as EncodedSourceMap,
  };
  return options.strict ? prependLine('"use strict";', stage) : stage;
}
