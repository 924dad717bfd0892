const EXPORTS =
  'buildArgv, createTestScheduler, defineConfig, getVersion, mergeConfig, run, runCLI, SearchSource';

// The names are spelt out so that `import` finds them.
const INDEX = `const { standInForJest } = require('quipt/jest');

const { ${EXPORTS} } =
  standInForJest(require('./package.json').version, __dirname);

module.exports = { ${EXPORTS} };
`;

const TYPES = `import type { JestPackage } from 'quipt/jest';

export type { Config } from 'quipt';
${EXPORTS.split(', ')
  .map((name) => `export const ${name}: JestPackage['${name}'];\n`)
  .join('')}`;

function manifestOf(version: string): object {
  const major = Number.parseInt(version);
  return {
    name: 'jest',
    version,
    private: true,
    description: 'Runs Quipt for tools that start Jest. Written by `quipt --installAsJest`.',
    type: 'commonjs',
    main: 'index.js',
    bin: { jest: 'bin/jest.js' },
    // What that version of Jest brought along, and tests may depend on.
    dependencies: {
      'babel-jest': `^${major}`,
      ...(major < 28 && { 'jest-environment-jsdom': `^${major}` }),
    },
    peerDependencies: { quipt: '*' },
    peerDependenciesMeta: { quipt: { optional: true } },
  };
}

/** A package that answers to the name and the version of Jest, by file name. */
export const jestPackageFiles = (version: string): Record<string, string> => ({
  'package.json': `${JSON.stringify(manifestOf(version), null, 2)}\n`,
  'index.js': INDEX,
  'index.d.ts': TYPES,
  // Editors and scripts start it by this path.
  'bin/jest.js': "#!/usr/bin/env node\nrequire('..').run();\n",
});
