import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import JestResolver from 'jest-resolve';
import { Disk } from '../src/lookup/disk';
import { findModule } from '../src/lookup/find-module';
import { project } from './support';

const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, '']));

const { root } = project({
  'package.json': {
    name: 'self',
    exports: { './own': './src/a.js' },
    imports: {
      '#a': { browser: './src/b.ts', default: './src/a.js' },
      '#lib/*': './src/dir/*.js',
      '#dep': 'plain',
    },
  },
  ...empty(
    'src/a.js',
    'src/a.ts',
    'src/b.ts',
    'src/dir.js',
    'src/dir/index.js',
    'src/index.js',
    'src/bare',
  ),
  ...empty(
    'src/.hidden.js',
    'src/(é) [x]/c.js',
    'src/with-main/lib/index.js',
    'src/bad-main/index.js',
  ),
  'src/with-main/package.json': { main: 'lib' },
  'src/bad-main/package.json': { main: './gone.js' },
  'src/link.js': '-> a.js',
  'src/dangling.js': '-> gone.js',
  'src/loop': '-> loop',
  'src/linked-dir': '-> dir',
  ...empty('node_modules/plain/index.js', 'node_modules/plain/sub.js', 'node_modules/single.js'),
  ...empty(
    'node_modules/both.js',
    'node_modules/both/index.js',
    'src/node_modules/@scope/near/index.js',
  ),
  ...empty(
    'node_modules/@scope/near/index.js',
    'node_modules/@scope/near/far.js',
    'vendor/extra.js',
  ),
  ...empty('src/modules/plain.js', 'modules/only.js', 'node_modules/dot/index.js'),
  'node_modules/dot/package.json': { main: '.' },
  'node_modules/sugar/package.json': { exports: { browser: './b.js', require: './r.js' } },
  'node_modules/mapped/package.json': {
    main: './r.js',
    exports: {
      '.': [{ import: './m.js' }, './r.js'],
      './nested': { node: { import: './m.js' }, default: './r.js' },
      './parts/*': './parts/*.js',
      './parts/*.js': './parts/*.js',
      './parts/secret': null,
      './old/': './parts/',
      './escape': '../plain/index.js',
      './gone': './gone.js',
    },
  },
  ...empty(
    ...['m', 'r', 'parts/x', 'parts/secret'].map((name) => `node_modules/mapped/${name}.js`),
  ),
  ...empty('node_modules/sugar/b.js', 'node_modules/sugar/r.js'),
  'node_modules/stored': '-> .pnpm/stored@1/node_modules/stored',
  'node_modules/.pnpm/stored@1/node_modules/stored/package.json': {},
  'node_modules/.pnpm/stored@1/node_modules/stored/index.js': '',
  'node_modules/.pnpm/stored@1/node_modules/peer': '-> ../../peer@1/node_modules/peer',
  'node_modules/.pnpm/peer@1/node_modules/peer/index.js': '',
});

const specifiers = [
  ...['./a', './a.ts', './b', './dir', './dir/', '.', './', '..', './bare', './.hidden', '.hidden'],
  ...['./(é) [x]/c', './with-main', './bad-main', './link', './dangling', './loop', './loop/x'],
  ...[
    './linked-dir',
    './a.js/x',
    '/src/a',
    join(root, 'src/b'),
    pathToFileURL(join(root, 'src/(é) [x]/c.js')).href,
  ],
  ...[
    'plain',
    'plain/',
    'plain/sub',
    'single',
    'both',
    'both/',
    '@scope/near',
    '@scope/near/far',
    'dot',
  ],
  ...[
    'extra',
    'only',
    'sugar',
    'sugar/r.js',
    'stored',
    'peer',
    'self/own',
    'self/other',
    'missing',
  ],
  ...[
    '',
    '/nested',
    '/parts/x',
    '/parts/x.js',
    '/parts/secret',
    '/old/x.js',
    '/escape',
    '/gone',
    '/r.js',
  ].map((path) => `mapped${path}`),
  ...['#a', '#lib/index', '#dep', '#none', './a?raw', 'plain/sub.js#part', './gone?raw'],
];

const findByJest: typeof JestResolver.findNodeModule = (specifier, options) => {
  try {
    return JestResolver.findNodeModule(specifier, options);
  } catch {
    return null;
  }
};

describe.each([
  ['src', ['require', 'default', 'node'], ['node_modules']],
  ['src', ['import', 'default', 'node'], ['node_modules', 'modules']],
  ['src', ['require', 'default', 'browser'], [join(root, 'modules'), 'node_modules']],
  ['node_modules/.pnpm/stored@1/node_modules/stored', ['require', 'default'], ['node_modules']],
])('from %s under %j', (from, conditions, moduleDirectories) => {
  test('finds what Jest finds', () => {
    const basedir = join(root, from);
    const terms = {
      conditions,
      extensions: ['.js', '.ts'],
      paths: [join(root, 'vendor')],
      rootDir: root,
    };
    const table = (find: (specifier: string) => string | null | undefined) =>
      Object.fromEntries(specifiers.map((each) => [each, find(each) ?? null]));
    expect(
      table((each) => findModule(each, basedir, { ...terms, moduleDirectories, disk: new Disk() })),
    ).toEqual(
      table((each) => findByJest(each, { ...terms, basedir, moduleDirectory: moduleDirectories })),
    );
  });
});
