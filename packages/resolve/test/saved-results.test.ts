import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DiskCache } from '@quipt/disk-cache';
import { DiskView } from '@quipt/inputs';
import { createResolver, createResolverAsync, type Resolver, type ResolverConfig } from '../src';
import { Disk } from '../src/lookup/disk';
import { project, REQUIRE, writeFiles, type Files } from './support';

const FILES: Files = {
  'package.json': { imports: { '#a': './src/a.ts' } },
  'src/a.ts': '',
  'src/dir/index.js': '',
  'src/link.js': '-> a.ts',
  'one/index.js': '',
  'two/index.js': '',
  'node_modules/linked': '-> ../one',
  'node_modules/pkg/package.json': { exports: { browser: './b.js', default: './a.js' } },
  'node_modules/pkg/a.js': '',
  'node_modules/pkg/b.js': '',
};
const SPECIFIERS = ['./a', './a.js', './dir', './link', '#a', 'linked', 'pkg', './none', 'fs'];

/** Each changes some answer. Null removes a file. */
const EDITS: Record<string, Files[string] | null>[] = [
  { 'src/a.js': '' },
  { 'src/a.ts': null },
  { 'src/dir.js': '' },
  { 'src/dir/package.json': { main: '../../one' } },
  { 'src/link.js': '-> dir/index.js' },
  { 'src/none.js': '' },
  { 'src/node_modules/pkg.js': '' },
  { 'src/package.json': {} },
  { 'package.json': { imports: { '#a': './two/index.js' } } },
  { 'node_modules/linked': '-> ../two' },
  { 'node_modules/pkg/package.json': { exports: './b.js' } },
];

function memoryCache(): DiskCache {
  let kept: [input: string, value: string] | undefined;
  return {
    read: (_, input) => (kept?.[0] === input ? kept[1] : undefined),
    write: jest.fn((_, input: string, value: string) => void (kept = [input, value])),
    remove: () => undefined,
  };
}

const answersOf = (resolver: Resolver, root: string, specifiers = SPECIFIERS) =>
  [REQUIRE, ['browser']].flatMap((conditions) =>
    specifiers.map((each) => resolver.tryResolve(each, join(root, 'src/app.js'), { conditions })),
  );

async function run(config: ResolverConfig, cache: DiskCache, specifiers?: string[]) {
  const resolver = await createResolverAsync(config, new DiskView(), cache);
  const answers = answersOf(resolver, config.rootDir, specifiers);
  resolver.persist();
  return answers;
}

const { root: untouched } = project(FILES);
const { root: resolvers } = project({
  'plain.js': 'module.exports = (name, options) => options.defaultResolver(name, options);',
  'moody.js': `module.exports = (name, options) =>
    options.defaultResolver(name, { ...options, conditions: [process.env.MOOD] });`,
});

// The stamp of a file that has just been written is not trusted.
beforeAll(() => sleep(100));
afterEach(() => jest.restoreAllMocks());

describe.each([
  ['by default', {}],
  ['under a custom resolver', { resolver: join(resolvers, 'plain.js') }],
])('%s', (_, options) => {
  test('a later run looks for no file and writes nothing', async () => {
    const [config, cache] = [{ ...options, rootDir: untouched }, memoryCache()];
    const first = await run(config, cache, ['./a', 'pkg']);
    const file = jest.spyOn(Disk.prototype, 'file');
    expect(await run(config, cache, ['./a', 'pkg'])).toEqual(first);
    // Whatever a custom resolver finds, the package that holds it is noted.
    const allowed = 'resolver' in options ? /package\.json$/ : /^$/;
    expect(file.mock.calls.filter(([path]) => !allowed.test(path))).toEqual([]);
    expect(cache).toHaveProperty('write.mock.calls.length', 1);
  });

  test.each(EDITS.map((edit) => [edit, project(FILES).root] as const))(
    'a later run sees %j',
    async (edit, rootDir) => {
      const cache = memoryCache();
      const before = await run({ ...options, rootDir }, cache);
      for (const [name, content] of Object.entries(edit)) {
        // Only a link cannot be changed in place.
        if (typeof content !== 'object' || !content) rmSync(join(rootDir, name), { force: true });
        if (content !== null) writeFiles(rootDir, { [name]: content });
      }
      const after = await run({ ...options, rootDir }, cache);
      expect(after).not.toEqual(before);
      expect(after).toEqual(answersOf(createResolver({ rootDir }), rootDir));
    },
  );
});

test('a later run asks a custom resolver again, which may have changed its mind', async () => {
  const [config, cache] = [
    { rootDir: untouched, resolver: join(resolvers, 'moody.js') },
    memoryCache(),
  ];
  const [found] = await run(config, cache, ['pkg']);
  expect(found).toBe(join(untouched, 'node_modules/pkg/a.js'));
  jest.replaceProperty(process, 'env', { ...process.env, MOOD: 'browser' });
  const [later] = await run(config, cache, ['pkg']);
  expect(later).toBe(join(untouched, 'node_modules/pkg/b.js'));
});

test.each([
  { NODE_PRESERVE_SYMLINKS: '1' },
  { NODE_OPTIONS: '--trace-warnings --preserve-symlinks' },
])('a later run with %j keeps the paths of links', async (variables) => {
  const [config, cache, names] = [{ rootDir: untouched }, memoryCache(), ['linked', './link']];
  const inside = (...paths: string[]) => [...paths, ...paths].map((path) => join(untouched, path));
  expect(await run(config, cache, names)).toEqual(inside('one/index.js', 'src/a.ts'));
  jest.replaceProperty(process, 'env', { ...process.env, ...variables });
  expect(await run(config, cache, names)).toEqual(
    inside('node_modules/linked/index.js', 'src/link.js'),
  );
});

test.each<Partial<ResolverConfig>>([
  { moduleFileExtensions: ['js'] },
  { moduleDirectories: ['vendor'] },
  { moduleNameMapper: [['^pkg$', 'linked']] },
])('a later run heeds %j', async (options) => {
  const [config, cache] = [{ rootDir: untouched, ...options }, memoryCache()];
  const before = await run({ rootDir: untouched }, cache);
  const after = await run(config, cache);
  expect(after).not.toEqual(before);
  expect(after).toEqual(answersOf(createResolver(config), untouched));
});
