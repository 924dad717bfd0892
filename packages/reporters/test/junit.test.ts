import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FileResult } from '@quipt/protocol';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { JUnitReporter } from '../src/files/junit-reporter';
import { fileResult, globalConfig, replay, testCase, useScratchFolder } from './support/results';

const folder = useScratchFolder();
const parser = new new JSDOM().window.DOMParser();

async function junitOf(files: FileResult[]) {
  const outputFile = join(folder(), 'out', 'junit.xml');
  await replay(new JUnitReporter(globalConfig(), { outputFile }), files);
  return parser.parseFromString(readFileSync(outputFile, 'utf8'), 'text/xml');
}

test('counts a file that failed to run as an error', async () => {
  const tests = [
    testCase('a > fails', { failureMessages: ['Error: \x1B[31mred\x1B[39m\nmore'] }),
    testCase('skips', { status: 'pending' }),
    testCase('flakes', { retryReasons: ['Error: once'] }),
  ];
  const testExecError = { message: 'no module', stack: null };
  const xml = await junitOf([fileResult('a.js', tests), fileResult('b.js', [], { testExecError })]);
  const counts = ['tests', 'failures', 'errors', 'skipped'];
  expect(counts.map((name) => xml.documentElement.getAttribute(name)).join()).toBe('4,1,1,1');
  expect(xml.querySelector('[name="a › fails"] failure')?.getAttribute('message')).toBe(
    'Error: red',
  );
  expect(xml.querySelector('[name=flakes] flakyFailure')?.textContent).toBe('Error: once');
  expect(xml.querySelector('[name="b.js"] error')?.textContent).toBe('no module');
});

test('keeps any title and message as text, spelling out what XML cannot hold', async () => {
  const piece = fc.constantFrom(
    '<a>',
    ']]>',
    '&amp;',
    '"',
    "'",
    '\n',
    '\r',
    '\t',
    '😀',
    '\0',
    '\uD800',
  );
  const text = fc.array(piece).map((pieces) => pieces.join(''));
  await fc.assert(
    fc.asyncProperty(text, async (title) => {
      const xml = await junitOf([
        fileResult('a.js', [testCase(title, { failureMessages: [title] })]),
      ]);
      const expected = title.replaceAll('\0', '\\u0000').replaceAll('\uD800', '\\ud800');
      expect(xml.querySelector('testcase')?.getAttribute('name')).toBe(expected);
      expect(xml.querySelector('failure')?.textContent).toBe(expected);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('names an option or a place that it cannot use', async () => {
  expect(() => new JUnitReporter(globalConfig(), { outputFile: 3 })).toThrow('outputFile must be');
  writeFileSync(join(folder(), 'out'), '');
  await expect(junitOf([])).rejects.toThrow(/Could not write the report .*junit\.xml/);
});
