import type { FileResult, ModuleWithOptions, ProjectConfig } from '@quipt/protocol';
import fc from 'fast-check';
import { AgentReporter, DefaultReporter, GitHubActionsReporter, SummaryReporter } from '../src';
import { formatCollectedTests, planReporters, toJsonReport, VerboseReporter } from '../src';
import { fileResult, globalConfig, outputOf, project, ROOT } from './support/results';
import { runResult, testCase, useScratchFolder } from './support/results';

useScratchFolder();

const passing = () =>
  fileResult('src/a.test.js', [
    testCase('sum > later', { status: 'todo' }),
    testCase('sum > off', { status: 'pending' }),
    testCase('sum > adds', { duration: 3 }),
    testCase('alone'),
  ]);
const failing = () =>
  fileResult('b.test.js', [
    testCase('a > b', { failureMessages: [`Error: no\n    at ${ROOT}/b.test.js:4:2`] }),
  ]);

describe('the default reporter', () => {
  test('prints a verdict for each file, then its failures', async () => {
    const config = project(ROOT, { displayName: { name: 'web', color: 'blue' } });
    const create = () => new DefaultReporter(globalConfig());
    expect(await outputOf(create, [passing(), failing()], config)).toBe(
      'PASS web src/a.test.js\nFAIL web ./b.test.js\n  ● a › b\n\n    no\n\n      at b.test.js:4:2\n\n',
    );
  });

  test('lists tests under their blocks when verbose', async () => {
    expect(await outputOf(() => new VerboseReporter(globalConfig()), [passing()])).toBe(
      'PASS src/a.test.js\n  ✓ alone\n  sum\n    ✓ adds (3 ms)\n    ○ skipped off\n    ✎ todo later\n\n',
    );
  });

  test('leaves out passing files for an agent', async () => {
    const output = await outputOf(() => new AgentReporter(globalConfig()), [passing(), failing()]);
    expect(output.match(/^(PASS|FAIL).*/gm)).toEqual(['FAIL ./b.test.js']);
  });

  test("can be extended as Jest's is", async () => {
    class Quiet extends DefaultReporter {
      override printTestFileHeader(path: string, config: ProjectConfig, result: FileResult) {
        super.printTestFileHeader(path, config, { ...result, console: undefined });
        this.log('(logs hidden)');
      }
    }
    const file = { ...passing(), console: [{ type: 'log', message: 'noise', origin: '' }] };
    expect(await outputOf(() => new Quiet(globalConfig()), [file])).toBe(
      'PASS src/a.test.js\n(logs hidden)\n',
    );
  });
});

describe('the summary', () => {
  const summary = (files: FileResult[], options = {}) =>
    outputOf(() => new SummaryReporter(globalConfig({ showSeed: true }), options), files);

  test('counts files and tests', async () => {
    expect((await summary([passing(), failing()])).replace(/[\d.]+ s\n/, 'T\n')).toBe(
      [
        'Seed:        7',
        'Test Suites: 1 failed, 1 passed, 2 total',
        'Tests:       1 failed, 1 skipped, 1 todo, 2 passed, 5 total',
        'Snapshots:   0 total',
        'Time:        T',
        'Ran all test suites.\n',
      ].join('\n'),
    );
  });

  test('repeats failures only above the threshold', async () => {
    const files = [passing(), failing()];
    expect(await summary(files, { summaryThreshold: 1 })).toContain('tests\nFAIL ./b.test.js');
    expect(await summary(files, { summaryThreshold: 2 })).not.toContain('FAIL');
    await expect(summary(files, { summaryThreshold: '2' })).rejects.toThrow('must be a number');
  });

  test('says what was left open and what was reused', async () => {
    const openHandles = [{ message: 'Timeout' }, { message: 'Timeout' }, { message: 'TCPWRAP' }];
    const output = await summary([{ ...passing(), openHandles, reused: true }]);
    expect(output).toContain(' › src/a.test.js: Timeout × 2, TCPWRAP\n');
    expect(output).toContain('Reused:      1 test suite\n');
  });
});

describe('GitHub Actions', () => {
  test('annotates the line in the test file', async () => {
    expect(await outputOf(() => new GitHubActionsReporter(globalConfig()), [failing()])).toBe(
      `\n::error file=${ROOT}/b.test.js,line=4,title=a › b::no%0A    at b.test.js:4:2\n`,
    );
  });

  test('takes no title, message or log for a command', async () => {
    const piece = fc.constantFrom('\n', '\r', ' ', '::', '::warning::x', '##[error]', '%0A', ',');
    const text = fc.array(piece).map((pieces) => pieces.join(''));
    const create = () => new GitHubActionsReporter(globalConfig(), { silent: false });
    await fc.assert(
      fc.asyncProperty(text, async (title) => {
        const file = fileResult('a.js', [testCase(title, { failureMessages: [title] })], {
          console: [{ type: 'log', message: title, origin: '' }],
        });
        const lines = (await outputOf(create, [file])).split(/[\r\n]/);
        const commands = lines.flatMap((line) => /^\s*::(\w*)|##\[/.exec(line)?.slice(1) ?? []);
        expect(commands).toEqual(['error', 'group', 'endgroup']);
      }),
      { seed: 1 },
    );
  });
});

test.each([
  [undefined, ['default'], ['summary']],
  [['summary', 'junit'], ['junit'], ['summary']],
  [['blob'], ['blob'], []],
  [['agent', 'summary'], ['agent'], ['summary']],
])('plans %j as %j, then %j', (names, before, after) => {
  const plan = planReporters({ reporters: names?.map((name): ModuleWithOptions => [name, {}]) });
  expect([plan.before, plan.after].map((list) => list.map(([name]) => name))).toEqual([
    before,
    after,
  ]);
});

test("gives each file Jest's status in JSON", () => {
  const broken = fileResult('c.js', [], { testExecError: { message: 'bad', stack: null } });
  const files = [passing(), failing(), broken, fileResult('d.js', [testCase('x')])];
  const statuses = toJsonReport(runResult(files)).testResults.map(({ status }) => status);
  expect(statuses).toEqual(['focused', 'failed', 'failed', 'passed']);
});

test('prints collected tests as a tree', () => {
  expect(formatCollectedTests(runResult([passing()]))).toBe(
    `${ROOT}/src/a.test.js\n  alone\n  sum\n    later [todo]\n    off [skipped]\n    adds\n\nTest suites: 1\nTests:       4 total, 2 runnable, 1 skipped, 1 todo\n`,
  );
});
