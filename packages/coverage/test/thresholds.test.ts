import { createCoverageMap } from 'istanbul-lib-coverage';
import { checkThresholds } from '../src';

const CWD = '/app (copy)';

/** Files of one statement to a line, with these hits. */
function mapOf(files: Record<string, number[]>) {
  const map = createCoverageMap();
  for (const [name, hits] of Object.entries(files)) {
    const lines = hits.map((_, index) => ({ line: index + 1, column: 0 }));
    const statementMap = Object.fromEntries(lines.map((at, key) => [key, { start: at, end: at }]));
    const s = Object.fromEntries(hits.entries());
    map.addFileCoverage({
      path: `${CWD}/${name}`,
      statementMap,
      s,
      fnMap: {},
      f: {},
      branchMap: {},
      b: {},
    });
  }
  return map;
}

const map = mapOf({ 'api/a.js': [1, 1], 'api/b.js': [1, 0], 'apis.js': [0, 0, 0, 1] });

test.each([
  ['a met percentage', { global: { statements: 50, branches: 100 } }, []],
  ['a met count', { global: { statements: -4 } }, []],
  [
    'a missed percentage',
    { global: { lines: 50.1 } },
    ['Coverage for lines (50%) does not meet "global" threshold (50.1%)'],
  ],
  [
    'a missed count',
    { global: { statements: -3 } },
    ['Uncovered count for statements (4) exceeds global threshold (3)'],
  ],
  [
    'a folder as a whole, and global on the rest',
    { './api/': { lines: 75 }, global: { lines: 30 } },
    ['Coverage for lines (25%) does not meet "global" threshold (30%)'],
  ],
  [
    'each file of a glob alone',
    { 'api/**/*.js': { lines: 75 } },
    [`Coverage for lines (50%) does not meet "${CWD}/api/b.js" threshold (75%)`],
  ],
  [
    'global on all files when none is left',
    { '**': { lines: 1 }, global: { lines: 60 } },
    ['Coverage for lines (50%) does not meet "global" threshold (60%)'],
  ],
  [
    'a key that names nothing',
    { './lib': { lines: 1 } },
    ['Coverage data for ./lib was not found.'],
  ],
])('checks %s', (_, thresholds, misses) => {
  expect(checkThresholds(map, thresholds, CWD)).toEqual(misses.map((miss) => `Jest: ${miss}`));
});

test('has nothing against a run that covered no file', () => {
  expect(checkThresholds(mapOf({}), { global: { lines: 100, branches: -1 } }, CWD)).toEqual([]);
});

test.each([
  ['./app/(shop)/**', ['app/(shop)/[id]/page.js', 'app/(shop)/page.js']],
  ['./app/**/(shop)/*.js', ['app/(shop)/page.js']],
  ['./app/@(shop|cart)/*', ['app/shop/page.js']],
  ['./app/{shop,(shop)}/*.js', ['app/(shop)/page.js', 'app/shop/page.js']],
  ['./app/*/[[]id]/*', ['app/(shop)/[id]/page.js']],
  [`${CWD}/app/s*/*`, ['app/shop/page.js']],
  ['app\\s*\\*', ['app/shop/page.js']],
  ['../lib/**', ['../lib/page.js']],
])('the glob %s names its files', (glob, names) => {
  const all = [
    'app/(shop)/page.js',
    'app/(shop)/[id]/page.js',
    'app/shop/page.js',
    '../lib/page.js',
  ];
  const uncovered = mapOf(Object.fromEntries(all.map((name) => [name, [0]])));
  const misses = checkThresholds(uncovered, { [glob]: { lines: 1 } }, CWD);
  expect(misses.map((miss) => /"(.*)"/.exec(miss)?.[1])).toEqual(
    names.map((name) => `${CWD}/${name}`),
  );
});
