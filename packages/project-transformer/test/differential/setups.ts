import type { Grammar, Pick } from './programs';

/** A transformer with its options, and the config files beside them. */
export interface Setup {
  name: string;
  options: Record<string, unknown>;
  files: Record<string, object>;
  grammar: Grammar;
}

type Choices = Record<string, unknown[]>;

/** Sets each option with a chance of one in three, to one of its values. */
const some = (pick: Pick, choices: Choices): Record<string, any> =>
  Object.fromEntries(
    Object.entries(choices).flatMap(([name, values]) =>
      pick(true, false, false) ? [[name, pick(...values)]] : [],
    ),
  );

/** Now and then, one of the options that send a whole project to the real transformer. */
const rarely = (pick: Pick, ...options: object[]): object =>
  pick(pick(...options), ...Array<object>(9).fill({}));

const EITHER = [true, false];
const TARGETS = ['es5', 'es2015', 'es2016', 'es2017', 'es2018', 'es2019', 'es2020', 'es2021'];
const targetOf = (pick: Pick) => pick(pick(...TARGETS), 'es2020', 'es2022', 'esnext', undefined);

const jsxOptions = (pick: Pick) =>
  pick(
    {},
    { runtime: 'classic', pragma: 'h', pragmaFrag: 'Fragment' },
    { runtime: 'automatic' },
    { runtime: 'automatic', importSource: 'preact' },
  );

function tsJest(pick: Pick): Setup {
  const decorators = pick(true, false);
  const compilerOptions = {
    target: targetOf(pick),
    lib: ['es5'],
    types: [],
    allowJs: pick(true, true, false),
    ...pick(
      { jsx: 'react' },
      { jsx: 'react', jsxFactory: 'h', jsxFragmentFactory: 'Fragment' },
      { jsx: 'react', reactNamespace: 'Preact' },
      { jsx: 'react-jsx' },
      { jsx: 'react-jsxdev', jsxImportSource: 'preact' },
    ),
    ...(decorators && { experimentalDecorators: true, emitDecoratorMetadata: pick(true, false) }),
    ...some(pick, {
      alwaysStrict: EITHER,
      downlevelIteration: EITHER,
      esModuleInterop: EITHER,
      importHelpers: EITHER,
      isolatedModules: [true],
      module: ['commonjs', 'esnext', 'node16', 'nodenext', 'preserve'],
      moduleDetection: ['auto', 'force', 'legacy'],
      preserveConstEnums: EITHER,
      removeComments: EITHER,
      rewriteRelativeImportExtensions: EITHER,
      strict: EITHER,
      strictNullChecks: EITHER,
      useDefineForClassFields: EITHER,
      verbatimModuleSyntax: EITHER,
    }),
    ...rarely(pick, { noEmitHelpers: true }),
  };
  const isInline = pick(true, false, false);
  return {
    name: 'ts-jest',
    options: { diagnostics: false, ...(isInline && { tsconfig: compilerOptions }) },
    files: { 'tsconfig.json': { compilerOptions: isInline ? {} : compilerOptions, files: [] } },
    grammar: { typescript: true, jsx: true, decorators },
  };
}

function swc(pick: Pick): Setup {
  const grammar = { typescript: pick(true, true, false), jsx: true, decorators: pick(true, false) };
  const parser = grammar.typescript
    ? { syntax: 'typescript', tsx: true, decorators: grammar.decorators }
    : { syntax: 'ecmascript', jsx: true };
  const env = pick(undefined, undefined, undefined, {
    targets: pick<unknown>({ node: pick('8', '12', '16', '20') }, 'node 18', { chrome: '80' }),
  });
  const config = {
    env,
    jsc: {
      target: env ? undefined : targetOf(pick),
      parser: pick(parser, parser, parser, undefined),
      transform: {
        react: {
          ...jsxOptions(pick),
          ...some(pick, { development: EITHER, useBuiltins: EITHER, throwIfNamespace: [false] }),
        },
        ...pick({}, { legacyDecorator: true }, { legacyDecorator: true, decoratorMetadata: true }),
        ...some(pick, {
          useDefineForClassFields: EITHER,
          verbatimModuleSyntax: EITHER,
        }),
      },
      ...some(pick, { keepClassNames: EITHER, preserveAllComments: EITHER }),
      ...rarely(
        pick,
        { baseUrl: '<rootDir>' },
        { loose: true },
        { assumptions: { setPublicClassFields: true } },
      ),
    },
    module: {
      type: 'commonjs',
      ...some(pick, { strictMode: [true], importInterop: ['swc', 'babel'] }),
      ...rarely(
        pick,
        { strictMode: false },
        { noInterop: true },
        { importInterop: pick('node', 'none') },
        { strict: true },
        { lazy: true },
        { allowTopLevelThis: true },
      ),
    },
    ...some(pick, { isModule: [true, 'unknown'] }),
  };
  const isInline = pick(true, false);
  return {
    name: '@swc/jest',
    options: isInline ? config : {},
    files: isInline ? {} : { '.swcrc': config },
    grammar,
  };
}

function babel(pick: Pick): Setup {
  const grammar = {
    typescript: pick(true, true, false),
    jsx: pick(true, false),
    decorators: false,
  };
  const modern = { node: 'current' };
  const targets = pick<unknown>(
    modern,
    modern,
    modern,
    { node: pick('6', '8', '10', '12', '14', '16', '18') },
    pick<unknown>('node 20', { esmodules: true }, undefined),
  );
  const isShared = pick(true, false, false);
  const env = {
    targets: isShared ? undefined : targets,
    ...some(pick, {
      bugfixes: EITHER,
      modules: ['auto', 'commonjs', 'cjs'],
      shippedProposals: EITHER,
    }),
    ...pick({}, {}, {}, { useBuiltIns: 'entry', corejs: 3 }),
    ...rarely(pick, { loose: true }, { spec: true }, { forceAllTransforms: true }),
  };
  const react = {
    ...jsxOptions(pick),
    ...some(pick, { development: EITHER, pure: EITHER, throwIfNamespace: [false] }),
    ...pick({}, {}, { useBuiltIns: true }, { useSpread: true }),
  };
  const typescript = {
    ...some(pick, {
      allowDeclareFields: EITHER,
      allowNamespaces: EITHER,
      jsxPragma: ['h'],
      onlyRemoveTypeImports: EITHER,
      optimizeConstEnums: EITHER,
    }),
    ...rarely(pick, { allExtensions: true, isTSX: true }, { rewriteImportExtensions: true }),
  };
  const presets = [
    pick(true, true, true, true, false) && ['@babel/preset-env', env],
    grammar.jsx && ['@babel/preset-react', react],
    grammar.typescript && ['@babel/preset-typescript', typescript],
  ].filter(Boolean);
  const config = {
    presets: pick(presets, presets.toReversed()),
    targets: isShared ? targets : undefined,
    ...some(pick, { sourceType: ['module', 'unambiguous'], comments: EITHER, retainLines: EITHER }),
  };
  return {
    name: 'babel-jest',
    options: {},
    files: { [pick('babel.config.json', '.babelrc')]: config },
    grammar,
  };
}

export const SETUPS = { 'ts-jest': tsJest, '@swc/jest': swc, 'babel-jest': babel };
