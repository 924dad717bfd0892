import type { OptionTable } from '../option-table';

/** The options of a Babel config, and of `babel-jest`. Those that pick files count as unknown. */
export const CONFIG: OptionTable = {
  followed: `babelrc configFile env envName excludeJestPreset presets rootMode sourceType targets`,
  harmless: `$schema ast auxiliaryCommentAfter auxiliaryCommentBefore browserslistConfigFile
    browserslistEnv cloneInputAst comments compact highlightCode inputSourceMap retainLines
    sourceFileName sourceMap sourceMaps sourceRoot`,
  foreign: `assumptions babelrcRoots exclude extends generatorOpts ignore minified moduleIds
    overrides parserOpts passPerPreset plugins`,
};

/** Every option of the presets that we stand in for. */
export const PRESETS = {
  env: {
    followed: 'browserslistEnv configPath ignoreBrowserslistConfig modules targets useBuiltIns',
    harmless: 'bugfixes corejs debug shippedProposals',
    foreign: 'exclude forceAllTransforms include loose spec',
  },
  react: {
    followed: 'development importSource pragma pragmaFrag runtime throwIfNamespace',
    harmless: 'developmentSourceSelf pure useBuiltIns useSpread',
  },
  typescript: {
    followed: `allExtensions allowDeclareFields allowNamespaces isTSX jsxPragma jsxPragmaFrag
      onlyRemoveTypeImports optimizeConstEnums`,
    foreign: 'disallowAmbiguousJSXLike ignoreExtensions rewriteImportExtensions',
  },
} satisfies Record<string, OptionTable>;
