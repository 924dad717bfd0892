import type { OptionTable } from '../option-table';

/** Every option of `@swc/jest` and `.swcrc`, by section. */
export const SWC: Record<string, OptionTable> = {
  '': {
    followed: 'env isModule jsc module swcrc',
    harmless: `$schema caller emitSourceMapColumns envName filename inlineSourcesContent
      inputSourceMap outputPath sourceFileName sourceMaps sourceRoot`,
    foreign: 'configFile exclude experimental minify plugin script',
  },
  env: {
    followed: 'targets',
    harmless: 'bugfixes coreJs debug dynamicImport path shippedProposals skip',
    foreign: 'exclude forceAllTransforms include loose mode',
  },
  jsc: {
    followed: 'baseUrl experimental externalHelpers parser target transform',
    harmless: 'keepClassNames output preserveAllComments',
    foreign: 'assumptions lints loose minify paths rewriteRelativeImportExtensions',
  },
  'jsc.experimental': {
    harmless: `cacheRoot disableAllLints emitAssertForImportAttributes emitIsolatedDts
      emitSourceMapScopes keepImportAssertions keepImportAttributes runPluginFirst`,
    foreign: 'disableBuiltinTransformsForInternalTesting optimizeHygiene plugins',
  },
  // Syntax that these switch on and Oxc cannot parse sends its file to SWC.
  'jsc.parser': {
    followed: 'syntax',
    harmless: `allowReturnOutsideFunction allowSuperOutsideMethod autoAccessors classPrivateProperty
      classProperty decorators decoratorsBeforeExport disallowAmbiguousJsxLike dts dynamicImport
      explicitResourceManagement exportDefaultFrom exportNamespaceFrom functionBind importAssertions
      importAttributes importMeta jsx noEarlyErrors nullishCoalescing numericSeparator
      optionalChaining privateMethod topLevelAwait tsx`,
  },
  'jsc.transform': {
    followed: `decoratorMetadata decoratorVersion legacyDecorator react useDefineForClassFields
      verbatimModuleSyntax`,
    harmless: 'hidden',
    foreign: `constModules optimizer reactCompiler regenerator treatConstEnumAsEnum
      tsEnumIsMutable`,
  },
  'jsc.transform.react': {
    followed: 'development importSource pragma pragmaFrag runtime throwIfNamespace',
    harmless: 'useBuiltins useSpread',
    foreign: 'refresh',
  },
  module: {
    followed: 'importInterop noInterop strict strictMode',
    harmless: 'exportInteropAnnotation ignoreDynamic outFileExtension type',
    foreign: 'allowTopLevelThis lazy preserveImportMeta resolveFully',
  },
};
