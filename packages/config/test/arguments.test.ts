import fc from 'fast-check';
import { formatArguments, helpText, parseArguments } from '../src';
import { flagsBySpelling } from '../src/arguments/flags';
import { warningOfSlip } from '../src/arguments/slips';

const parse = (line: string) => parseArguments(line.split(' '));

test.each([
  ['--runInBand a', { runInBand: true, _: ['a'] }],
  ['--run-in-band', { runInBand: true }],
  ['--no-cache', { cache: false }],
  ['--no-watch-all', { watchAll: false }],
  ['--no-stack-trace', { noStackTrace: true }],
  ['--ci=false', { ci: false }],
  ['--ci false a', { ci: false, _: ['a'] }],
  ['-iu', { runInBand: true, updateSnapshot: true }],
  ['-w2', { maxWorkers: '2' }],
  ['-w=50%', { maxWorkers: '50%' }],
  ['-it name', { runInBand: true, testNamePattern: 'name' }],
  ['-t=a=b', { testNamePattern: 'a=b' }],
  ['--seed -5', { seed: -5 }],
  ['--bail a', { bail: true, _: ['a'] }],
  ['--bail 3', { bail: 3 }],
  ['--roots a b --ci --roots=c d', { roots: ['a', 'b', 'c', 'd'], ci: true }],
  ['--roots a -- b --ci', { roots: ['a'], _: ['b', '--ci'] }],
  [
    '--collectCoverageFrom a b --collectCoverageFrom=c',
    { collectCoverageFrom: ['a', 'c'], _: ['b'] },
  ],
  ['--globals {"a":1}', { globals: { a: 1 } }],
  ['--coverage --env=jsdom', { collectCoverage: true, testEnvironment: 'jsdom' }],
  ['--testPathPattern=a', { testPathPatterns: ['a'] }],
  ['--no-colors', { color: false, colors: false }],
  ['--mergeReports --ci', { mergeReports: true, ci: true }],
  ['--mergeReports blobs', { mergeReports: 'blobs' }],
])('%s', (line, expected) => {
  expect(parse(line)).toEqual({ _: [], ...expected });
});

test.each([
  ['--runInBnad', 'Did you mean "--runInBand"?'],
  ['--watchall', 'Did you mean "--watchAll"?'],
  ['-coverage', 'Did you mean "--coverage"?'],
  ['-x', 'Unrecognized option "-x"'],
  ['--fakeTimers={}', 'can only be set in a config file'],
  ['-t', '--testNamePattern needs a value'],
  ['--globals={a}', '--globals takes JSON'],
  ['--ci=maybe', '--ci takes true or false'],
])('refuses %s', (line, message) => {
  expect(() => parse(line)).toThrow(message);
});

test('any command line is parsed, or refused as a usage error', () => {
  const flag = fc.constantFrom(...flagsBySpelling().keys()).map((name) => `--${name}`);
  const word = fc.oneof(
    flag,
    fc.string(),
    fc.string().map((text) => `-${text}`),
  );
  const property = fc.property(fc.array(word), (argv) => {
    try {
      return Array.isArray(parseArguments(argv)._);
    } catch (error) {
      return (error as Error).name === 'UsageError';
    }
  });
  expect(fc.check(property, { seed: 1, numRuns: 300 }).counterexample).toBeNull();
});

test('the help lists every spelling, within 100 columns', () => {
  const help = helpText();
  for (const spelling of flagsBySpelling().keys())
    expect(help).toMatch(new RegExp(`-${spelling}\\b`));
  expect(help.split('\n').filter((line) => line.length > 100)).toEqual([]);
});

test("an unknown --name=value is the project's own, and is passed on as typed", () => {
  const args = parseArguments(['--shop=a b', 'cart', '--group=-slow', '--group=']);
  expect(args).toEqual({ _: ['cart'], extraFlags: ['--shop=a b', '--group=-slow', '--group='] });
  expect(formatArguments(args, 'jest')).toEqual(['cart', ...args.extraFlags]);
});

test.each([
  ['--maxWorker=2', 'Did you mean "--maxWorkers"?'],
  ['--test-timout=2', 'Did you mean "--testTimeout"?'],
  ['--shards=1/2', 'Did you mean "--shard"?'],
  ['--shop=a', undefined],
  ['--group=a', undefined],
])('the warning for %s is %j', (word, warning) => {
  expect(warningOfSlip(word)).toEqual(warning && expect.stringContaining(warning));
});
