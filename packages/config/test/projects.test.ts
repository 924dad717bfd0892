import { join } from 'node:path';
import { folderWith, load, loadJson } from './folder';

const names = ({ projects }: Awaited<ReturnType<typeof load>>) =>
  projects.map((it) => it.displayName?.name);

const monorepo = (config: object) =>
  folderWith({
    'jest.config.json': config,
    'packages/README.md': '',
    'packages/a/package.json': { jest: { displayName: 'a' } },
    'packages/b/jest.config.json': { displayName: 'b' },
    'packages/b/node_modules/c/jest.config.json': { displayName: 'c' },
  });

test.each([
  [['<rootDir>/packages/*'], ['a', 'b']],
  [['packages/{b,a}'], ['b', 'a']],
  [['packages/**/jest.config.json'], ['b']],
  [
    ['packages/a', { displayName: 'inline' }],
    ['a', 'inline'],
  ],
])('lists %j', async (projects, expected) => {
  const config = await load(monorepo({ projects }));
  expect(names(config)).toEqual(expected);
  expect(new Set(config.projects.map(({ id }) => id)).size).toBe(expected.length);
});

test('flags reach every project, and the listing config does not', async () => {
  const { projects } = await load(
    monorepo({ projects: ['packages/*'], automock: true }),
    '--clearMocks',
  );
  expect(projects).toMatchObject(Array(2).fill({ automock: false, clearMocks: true }));
});

test("--projects takes the run's options from --config, or else from the first project", async () => {
  const folder = monorepo({ bail: 4 });
  const flags = ['--projects', 'packages/a', 'packages/b'];
  expect((await load(folder, ...flags)).globalConfig).toMatchObject({
    bail: 0,
    rootDir: join(folder, 'packages/a'),
  });
  expect((await load(folder, ...flags, '-c', 'jest.config.json')).globalConfig.bail).toBe(4);
});

test("an inline project's rootDir starts from the current folder, as in Jest", async () => {
  const folder = folderWith({
    'c/it.json': { projects: [{ rootDir: '.' }, { rootDir: '<rootDir>' }, {}] },
  });
  const { projects } = await load(folder, '-c', 'c/it.json');
  expect(projects.map(({ rootDir }) => rootDir)).toEqual([
    folder,
    join(folder, 'c'),
    join(folder, 'c'),
  ]);
});

test('an entry that matches nothing, or a shared config, is an error', async () => {
  await expect(loadJson({ projects: ['nope/*'] })).rejects.toThrow('Nothing matches');
  await expect(load(monorepo({ projects: ['.', 'packages'] }))).rejects.toThrow('share one config');
});

test('an option of the run in a project is not dropped in silence', async () => {
  const { warnings } = await loadJson({
    projects: [{ coverageThreshold: { global: { lines: 9 } } }],
  });
  expect(warnings).toEqual([expect.stringContaining('"coverageThreshold" is not supported')]);
});

test('projects are chosen by name', async () => {
  const config = { projects: [{ displayName: 'client' }, { displayName: 'server' }, {}] };
  expect(names(await loadJson(config, '--selectProjects', 'server'))).toEqual(['server']);
  expect(names(await loadJson(config, '--ignoreProjects', 'server'))).toEqual([
    'client',
    undefined,
  ]);
  await expect(loadJson(config, '--selectProjects', 'sever')).rejects.toThrow(
    'Did you mean "server"?',
  );
});

test("a project's maxWorkers is its share, which no flag raises", async () => {
  const folder = monorepo({ projects: [{ maxWorkers: 1 }, 'packages/a'], maxWorkers: 3 });
  const { globalConfig, projects, warnings } = await load(folder, '-w8');
  expect([globalConfig, ...projects].map((it) => it.maxWorkers)).toEqual([8, 1, undefined]);
  expect(warnings).toEqual([]);
  expect((await loadJson({ maxWorkers: 1 }, '-w8')).projects[0].maxWorkers).toBeUndefined();
});
