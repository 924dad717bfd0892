import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import type { AccessorProperty, Decorator } from 'oxc-parser';
import type { OxcError, TransformOptions, TransformResult } from 'oxc-transform';
import { lazy } from './lazy';
import { nodesOf, parse } from './parse';
import { prependLine, type Stage } from './stage';
import { SourceError, UnsupportedSyntax } from './syntax-error';
import { inlineHelpers } from './helpers';
import { withPragmas } from './jsx-pragmas';
import { languageOf, type BuiltinOptions } from './options';

const oxc = lazy(() => require('oxc-transform') as typeof import('oxc-transform'));

/** How Oxc prints the class syntax that it passes through, though Node cannot parse it. */
const PROPOSAL = /(?:^\t*|\b(?:export|default|return) |[=(] ?)@[\w$(]|^\t+(?:static )?accessor /m;

function oxcOptions(path: string, source: string, options: BuiltinOptions): TransformOptions {
  const { decorators } = options;
  const jsx = withPragmas(options.jsx, source);
  // Only Babel keeps the import of React for JSX that does not need it.
  const unneeded = jsx.runtime === 'automatic' && options.dialect !== 'babel' ? '_none' : undefined;
  return {
    lang: languageOf(path),
    sourceType: 'unambiguous',
    target: `node${process.versions.node}`,
    helpers: { mode: 'External' } as TransformOptions['helpers'],
    jsx: { ...jsx, pure: false },
    decorator: decorators && { legacy: true, ...decorators },
    assumptions: { setPublicClassFields: options.assignFields },
    typescript: {
      jsxPragma: unneeded ?? jsx.pragma,
      jsxPragmaFrag: unneeded ?? jsx.pragmaFrag,
      onlyRemoveTypeImports: options.keepUnusedImports,
      removeClassFieldsWithoutInitializer: options.dropBareFields,
    },
  };
}

const isError = ({ severity }: OxcError) => (severity as string) === 'Error';

/** Oxc only warns where it would compile a namespace wrongly. */
const faultOf = ({ errors }: TransformResult): OxcError | undefined =>
  errors.find(isError) ?? errors.find(({ message }) => message.includes('not supported'));

function toSourceError(path: string, source: string, fault: OxcError): SourceError {
  const { message, labels, helpMessage } = fault;
  const bytes = Math.max(0, ...labels.map(({ start }) => start));
  const offset = Buffer.from(source).toString('utf8', 0, bytes).length;
  const cause = helpMessage ? `${message} (${helpMessage})` : message;
  return new (isError(fault) ? SourceError : UnsupportedSyntax)(path, source, offset, cause);
}

/** Oxc names any value that exists. The text keeps its length, so the source map still holds. */
function withConstructorsOnly({ code, helpersUsed }: TransformResult): string {
  if (!helpersUsed.decorateMetadata) return code;
  return code.replace(
    /typeof ([\w$.]+) === "undefined" \? Object : \1(?![\w$.])/g,
    'typeof $1 !== "function"  ? Object : $1',
  );
}

/** Turns TypeScript, JSX and new syntax into JavaScript that this Node parses. Imports stay. */
export function runOxc(path: string, source: string, options: BuiltinOptions): Stage {
  let settings = oxcOptions(path, source, options);
  let result = oxc().transformSync(path, source, settings);
  const fault = faultOf(result);
  if (fault) {
    // Only CommonJS may `return` at the top level.
    settings = { ...settings, sourceType: 'commonjs' };
    result = oxc().transformSync(path, source, settings);
    if (faultOf(result)) throw toSourceError(path, source, fault);
  }

  if (!options.decorators && PROPOSAL.test(result.code)) {
    const { program } = parse(path, source);
    const decorator = nodesOf<Decorator>(program, 'Decorator').at(-1);
    const cause =
      'Standard decorators need TypeScript 5 or later installed, or a Babel plugin. For the older kind, set "experimentalDecorators" in tsconfig.json.';
    if (decorator) throw new UnsupportedSyntax(path, source, decorator.start, cause);
    // Oxc lowers `accessor` only along with the older decorators, of which this file has none.
    if (nodesOf<AccessorProperty>(program, 'AccessorProperty').length > 0)
      return runOxc(path, source, { ...options, decorators: {} });
  }

  const code = options.constructorsOnly ? withConstructorsOnly(result) : result.code;
  const stage: Stage = {
    code: inlineHelpers(code, Object.keys(result.helpersUsed)),
    map: () =>
      oxc().transformSync(path, source, { ...settings, sourcemap: true }).map as EncodedSourceMap,
  };
  return options.strict ? prependLine('"use strict";', stage) : stage;
}
