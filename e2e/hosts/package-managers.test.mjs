// Quipt, installed from its tarballs by the package managers that hoist nothing.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { inheritedEnv, succeed } from '../support/commands.mjs';
import { project, repository, start } from '../support/project.mjs';

const MINUTES = 60_000;

const tools = project();
/** By package, the specifier of its tarball. */
const tarballs = {};
let registry;

before(async () => {
  await succeed(tools.dir, 'npm', [
    'install',
    '--prefer-offline',
    '@yarnpkg/cli-dist@4',
    'pnpm@10',
  ]);
  registry = (await succeed(tools.dir, 'npm', ['config', 'get', 'registry'])).stdout.trim();
  await succeed(repository, 'npm', ['run', 'pack', '--', tools.path('out')]);
  for (const file of fs.readdirSync(tools.path('out')).filter((name) => /^quipt-/.test(name))) {
    const [, id] = /^quipt-(?:([a-z-]+)-)?\d/.exec(file);
    tarballs[id ? `@quipt/${id}` : 'quipt'] = `file:${tools.path(`out/${file}`)}`;
  }
});

const MANAGERS = {
  "Yarn's Plug'n'Play": {
    bin: '@yarnpkg/cli-dist/bin/yarn.js',
    files: (home) => ({
      'yarn.lock': '',
      '.yarnrc.yml': {
        nodeLinker: 'pnp',
        enableTelemetry: false,
        enableImmutableInstalls: false,
        globalFolder: join(home, 'yarn'),
        npmRegistryServer: registry,
      },
    }),
    manifest: { workspaces: ['button'] },
    exec: [],
    // Yarn has Node preload its hooks.
    canReuse: false,
  },
  pnpm: {
    bin: 'pnpm/bin/pnpm.cjs',
    files: (home) => ({
      'pnpm-workspace.yaml': {
        packages: ['button'],
        hoist: false,
        storeDir: join(home, 'store'),
      },
    }),
    manifest: {},
    exec: ['exec'],
    canReuse: true,
  },
};

const DEPENDENCIES = {
  '@testing-library/dom': '^10',
  '@testing-library/react': '^16',
  '@types/jest': '^30',
  '@types/ms': '^2',
  button: 'workspace:*',
  'jest-environment-jsdom': '^30',
  ms: '2.1.3',
  react: '^19',
  'react-dom': '^19',
  // An ES module that imports another package.
  'strip-ansi': '^7',
  'ts-jest': '^29',
  typescript: '^5',
};

const FILES = {
  '.gitignore': 'node_modules\n.yarn\n.pnp.*\ncoverage',
  'jest.config.mjs': `import strip from 'strip-ansi';
    export default { projects: [
      { displayName: strip('js'), roots: ['<rootDir>/js', '<rootDir>/button'] },
      { displayName: 'ts', roots: ['<rootDir>/ts'], preset: 'ts-jest' },
    ] };`,
  'tsconfig.json': {
    compilerOptions: { strict: true, esModuleInterop: true, target: 'es2022', types: ['jest'] },
  },
  // Yarn loads a workspace that has peers from a virtual folder.
  'button/package.json': { name: 'button', version: '1.0.0', peerDependencies: { react: '*' } },
  'button/index.js': `module.exports = () => require('react').createElement('button', null, 'Go');`,
  'js/show.js': `module.exports = (n) => (n < 0 ? 'never' : require('ms')(n));`,
  'js/packages.test.js': `import strip from 'strip-ansi';
    test('CommonJS', () => expect(require('./show')(1000)).toMatchInlineSnapshot());
    test('an ES module', () => expect(strip('\\x1B[1ma')).toBe('a'));
    test('undeclared', () => expect(() => require('picomatch')).toThrow("Cannot find module"));
    test('pnpapi', () => expect(process.versions.pnp && require('pnpapi').VERSIONS.std).toBe(process.versions.pnp && 3));`,
  'js/version.test.js': `test('version', () => expect(require('ms/package.json').version).toBe('2.1.3'));`,
  'js/mocks.test.js': `jest.mock('ms');
    jest.mock('strip-ansi', () => () => 'made');
    test('automatic', () => { require('./show')(1); expect(require('ms')).toHaveBeenCalledWith(1); });
    test('factory', () => expect(require('strip-ansi')()).toBe('made'));
    test('manual', () => expect(require('typescript')).toBe('mocked'));`,
  'js/__mocks__/typescript.js': `module.exports = 'mocked';`,
  'js/dom.test.jsx': `/** @jest-environment jsdom */
    import { render, screen } from '@testing-library/react';
    import Button from 'button';
    test('jsdom', () => { render(<Button />); expect(screen.getByRole('button').textContent).toBe('Go'); });`,
  'ts/typed.test.ts': `import ms from 'ms';
    test('typed', () => { const shown: string = ms(1000); expect(shown).toBe('1s'); });`,
};

for (const [name, manager] of Object.entries(MANAGERS)) {
  describe(name, () => {
    const app = project(FILES);
    const home = app.path('..');
    const env = { XDG_CACHE_HOME: join(home, 'user') };
    const options = { cwd: app.dir, env: { ...inheritedEnv, ...env }, timeout: 3 * MINUTES };
    const bin = tools.path(`node_modules/${manager.bin}`);

    function install(changes = {}) {
      const devDependencies = { ...DEPENDENCIES, quipt: tarballs.quipt, ...changes };
      const manifest = { name: 'app', devDependencies, resolutions: tarballs, ...manager.manifest };
      app.write({ 'package.json': manifest });
      return succeed(app.dir, process.execPath, [bin, 'install'], env);
    }

    /** Gives the files that failed and those that ran, beside the output. */
    async function quipt(...flags) {
      const report = join(home, 'report.json');
      fs.rmSync(report, { force: true });
      const own = [`--cacheDirectory=${app.cacheDirectory}`, '--json', `--outputFile=${report}`];
      const args = [bin, ...manager.exec, 'quipt', ...own, ...flags];
      const { output } = await start(process.execPath, args, options).done;
      assert.ok(fs.existsSync(report), output);
      const { testResults } = JSON.parse(fs.readFileSync(report, 'utf8'));
      const named = (keep) =>
        testResults
          .filter(keep)
          .map((file) => /(\w+)\.test/.exec(file.name)[1])
          .sort();
      return {
        output,
        failed: named((file) => file.status === 'failed'),
        ran: named((file) => !file.reused),
      };
    }

    async function assertFails(expected, ...flags) {
      const result = await quipt(...flags);
      assert.deepEqual(result.failed, expected, result.output);
      return result;
    }

    function whileEdited(t, file, from, to) {
      const text = app.read(file);
      t.after(() => app.write({ [file]: text }));
      app.write({ [file]: text.replace(from, to) });
    }

    before(() => {
      app.write(manager.files(home));
      return install();
    });

    test('runs packages, mocks, jsdom and ts-jest, cold and warm', async () => {
      const { ran } = await assertFails([], '-u');
      assert.deepEqual(ran, ['dom', 'mocks', 'packages', 'typed', 'version']);
      assert.match(app.read('js/packages.test.js'), /toMatchInlineSnapshot\(`"1s"`\)/);
      await assertFails([], '--ci', '--runInBand');
    });

    for (const provider of ['babel', 'v8']) {
      test(`measures coverage with ${provider}`, async () => {
        const { output } = await assertFails(
          [],
          'mocks',
          '--coverage',
          `--coverageProvider=${provider}`,
        );
        assert.match(output, /show\.js +\| +100 \| +(50|66\.66) \|/);
        assert.doesNotMatch(output, /\.pnp|\.zip/);
      });
    }

    test('checks types against those of a package', async (t) => {
      whileEdited(t, 'ts/typed.test.ts', 'shown: string', 'shown: number');
      assert.match((await assertFails(['typed'])).output, /TS2322/);
    });

    test('--onlyChanged follows a workspace', async (t) => {
      const user = ['-c', 'user.name=t', '-c', 'user.email=t@example.com'];
      for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']]) {
        execFileSync('git', [...user, ...args], { cwd: app.dir, stdio: 'pipe' });
      }
      whileEdited(t, 'button/index.js', 'Go', 'Stop');
      assert.deepEqual((await assertFails(['dom'], '--onlyChanged')).ran, ['dom']);
    });

    test('no cache outlasts an install', async () => {
      await assertFails([], '--reuse');
      const { ran } = await assertFails([], '--reuse');
      assert.equal(!ran.includes('version'), manager.canReuse);
      await install({ ms: '2.1.2', '@types/ms': undefined });
      assert.match((await assertFails(['typed', 'version'], '--reuse')).output, /TS7016/);
    });
  });
}
