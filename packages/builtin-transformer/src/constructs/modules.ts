import type { Construct } from './construct';

export const MODULES = {
  /** TypeScript's own syntax for CommonJS, as in `import a = require('a')` and `export = a`. */
  moduleAssignment: {
    hint: /\bimport\s+[\w$]+\s*=|\bexport\s*=/,
    is: ({ type }) => type === 'TSImportEqualsDeclaration' || type === 'TSExportAssignment',
  },
  /** As in `import {} from 'a'`, which `tsc` drops. */
  emptyImport: {
    hint: /\bimport\s*\{[^\w$}]*(?:\}|\/)/,
    is: (node) => node.type === 'ImportDeclaration' && node.specifiers.length === 0,
  },
  /** Replaced by the polyfills that the targets lack. */
  polyfillImport: {
    hint: /core-js|regenerator-runtime|@babel\/polyfill/,
    is: (node) =>
      node.type === 'Literal' &&
      /^(?:core-js|regenerator-runtime|@babel\/polyfill)/.test(String(node.value)),
  },
  /** A specifier that names a TypeScript file, or may. */
  typeScriptExtension: {
    hint: /\.[cm]?tsx?['"`]|\bimport\s*\(/,
    is: (node) =>
      node.type === 'ImportExpression' ||
      (node.type === 'Literal' && /\.[cm]?tsx?$/.test(String(node.value))),
  },
  /** Has no `import` or `export`. */
  script: { hint: /^/, is: (node) => node.type === 'Program' && node.sourceType !== 'module' },
  /** A mock on the `jest` of `@jest/globals`, which not every version of SWC hoists. */
  importedJest: {
    hint: /^(?=[^]*@jest\/globals)[^]*\.\s*(?:(?:un|deepUn)?mock|(?:en|dis)ableAutomock)\s*\(/,
    is: (node) => node.type === 'ImportDeclaration' && node.source.value === '@jest/globals',
  },
} satisfies Record<string, Construct>;
