import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { home } from '../home';
import { inboxComponent, inboxTest, queueComponent, queueTest, retryModule } from './sources';
import { retryTest, stockModule, stockTest, styleModule, tableTest } from './sources';

type Files = [name: string, text: string][];

const times = (count: number, make: (n: number) => Files): Files =>
  Array.from({ length: count }, (_, n) => make(n)).flat();

const stocks = (count: number): Files =>
  times(count, (n) => [
    [`src/stock${n}.ts`, stockModule(n)],
    [`test/stock${n}.test.ts`, stockTest(n, `../src/stock${n}`)],
  ]);

const BARREL_SIZE = 300;
const barrel = (count: number): Files => [
  ...times(BARREL_SIZE, (n) => [[`src/stock${n}.ts`, stockModule(n)]]),
  [
    'src/index.ts',
    Array.from({ length: BARREL_SIZE }, (_, n) => `export * from './stock${n}';\n`).join(''),
  ],
  ...times(count, (n) => [[`test/stock${n}.test.ts`, stockTest(n % BARREL_SIZE, '../src')]]),
];

const table = (rows: number): Files => [['test/table.test.ts', tableTest(rows)]];

const queues = (count: number): Files =>
  times(count, (n) => [
    [`src/queue${n}.tsx`, queueComponent(n)],
    [`test/queue${n}.test.tsx`, queueTest(n)],
  ]);

const retries = (count: number): Files =>
  times(count, (n) => [
    [`src/retry${n}.ts`, retryModule(n)],
    [`test/retry${n}.test.ts`, retryTest(n)],
  ]);

const inboxes = (count: number): Files => [
  ['src/styles.ts', styleModule],
  ...times(count, (n) => [
    [`src/inbox${n}.tsx`, inboxComponent(n)],
    [`test/inbox${n}.test.tsx`, inboxTest(n)],
  ]),
];

/** `size` counts test files, or for `table` its rows. */
const KINDS = {
  single: { files: stocks, size: 1, testsEach: 10, environment: 'node' },
  many: { files: stocks, size: 300, testsEach: 10, environment: 'node' },
  barrel: { files: barrel, size: 100, testsEach: 10, environment: 'node' },
  table: { files: table, size: 20_000, testsEach: 1, environment: 'node' },
  dom: { files: queues, size: 40, testsEach: 5, environment: 'jsdom' },
  timers: { files: retries, size: 30, testsEach: 5, environment: 'node' },
  roles: { files: inboxes, size: 20, testsEach: 5, environment: 'jsdom' },
};

export type Kind = keyof typeof KINDS;
export const kinds = Object.keys(KINDS) as Kind[];
export const needsDom = (kind: Kind): boolean => KINDS[kind].environment === 'jsdom';

export interface Workload {
  kind: Kind;
  dir: string;
  /** How many tests every runner has to pass. */
  tests: number;
}

export function writeFiles(dir: string, files: Files): void {
  for (const [name, text] of files) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  }
}

function configs(environment: string): Files {
  const swc = { jsc: { target: 'es2022', parser: { syntax: 'typescript', tsx: true } } };
  const jest = { testEnvironment: environment, transform: { '\\.tsx?$': ['@swc/jest', swc] } };
  const vitest = { cacheDir: '.cache', test: { globals: true, environment, pool: 'vmThreads' } };
  const rstest = { globals: true, testEnvironment: environment };
  return [
    ['package.json', JSON.stringify({ private: true, jest })],
    ['vitest.config.mjs', `export default ${JSON.stringify(vitest)};`],
    ['rstest.config.mjs', `export default ${JSON.stringify(rstest)};`],
    ['.gitignore', '.cache\ncoverage\n'],
  ];
}

/** Writes a project afresh, with no caches. */
export function generate(kind: Kind, scale = 1, name = `${kind}-${scale}`): Workload {
  const { files, size, testsEach, environment } = KINDS[kind];
  const dir = join(home, 'projects', name);
  const count = Math.round(size * scale);
  rmSync(dir, { recursive: true, force: true });
  writeFiles(dir, [...files(count), ...configs(environment)]);
  return { kind, dir, tests: count * testsEach };
}
