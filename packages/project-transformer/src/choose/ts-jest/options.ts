import type { OptionTable } from '../option-table';

export const TS_JEST: OptionTable = {
  followed: 'diagnostics isolatedModules tsconfig useESM',
  foreign: 'astTransformers babelConfig compiler stringifyContentPathRegex',
};

/** The options that shape the code that `tsc` emits for one file, but for its imports and exports. */
export const EMIT_OPTIONS = `
  downlevelIteration emitDecoratorMetadata experimentalDecorators importsNotUsedAsValues jsx
  jsxFactory jsxFragmentFactory jsxImportSource preserveValueImports reactNamespace strict
  strictNullChecks target useDefineForClassFields verbatimModuleSyntax`;

/** Every compiler option of TypeScript 4.3 to 6. */
export const TSCONFIG: OptionTable = {
  followed: `${EMIT_OPTIONS}
    allowJs alwaysStrict baseUrl esModuleInterop importHelpers isolatedModules module
    moduleDetection moduleSuffixes noEmitOnError paths pathsBasePath plugins preserveConstEnums
    rewriteRelativeImportExtensions rootDirs`,
  harmless: `
    allowArbitraryExtensions allowImportingTsExtensions allowSyntheticDefaultImports
    allowUmdGlobalAccess allowUnreachableCode allowUnusedLabels
    assumeChangesOnlyAffectDirectDependencies charset checkJs composite customConditions declaration
    declarationDir declarationMap diagnostics disableReferencedProjectLoad disableSizeLimit
    disableSolutionSearching disableSourceOfProjectReferenceRedirect emitBOM emitDeclarationOnly
    erasableSyntaxOnly exactOptionalPropertyTypes explainFiles extendedDiagnostics
    forceConsistentCasingInFileNames generateCpuProfile generateTrace ignoreDeprecations incremental
    inlineSourceMap inlineSources isolatedDeclarations keyofStringsOnly lib libReplacement
    listEmittedFiles listFiles mapRoot maxNodeModuleJsDepth moduleResolution newLine noCheck noEmit
    noErrorTruncation noFallthroughCasesInSwitch noImplicitAny noImplicitOverride noImplicitReturns
    noImplicitThis noPropertyAccessFromIndexSignature noStrictGenericChecks noUncheckedIndexedAccess
    noUncheckedSideEffectImports noUnusedLocals noUnusedParameters out outDir outFile
    preserveSymlinks preserveWatchOutput pretty removeComments resolveJsonModule
    resolvePackageJsonExports resolvePackageJsonImports rootDir skipDefaultLibCheck skipLibCheck
    sourceMap sourceRoot stableTypeOrdering strictBindCallApply strictBuiltinIteratorReturn
    strictFunctionTypes strictPropertyInitialization stripInternal suppressExcessPropertyErrors
    suppressImplicitAnyIndexErrors traceResolution tsBuildInfoFile typeRoots types
    useUnknownInCatchVariables`,
  foreign: 'noEmitHelpers noImplicitUseStrict noLib noResolve',
};
