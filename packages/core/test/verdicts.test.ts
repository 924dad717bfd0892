import type { FileResult, GlobalConfig, TestFile } from '@quipt/protocol';
import type { TypeErrors } from '../src/run/type-errors';
import { Verdicts } from '../src/run/verdicts';

const turn = () => new Promise((resolve) => setImmediate(resolve));

/** One file that passes and one that fails, whose type check ends when the test says so. */
function runWith(options: Partial<GlobalConfig>) {
  let finish: (message?: string) => void = () => {};
  const error = new Promise<string | undefined>((resolve) => (finish = resolve));
  const types = { isChecking: true, isBusy: true, errorFor: () => error } as unknown as TypeErrors;
  const seen: string[] = [];
  const fileEnded = ({ path }: TestFile, { testExecError }: FileResult) =>
    void seen.push(`${path} ${testExecError?.message ?? 'as it ran'}`);
  jest
    .spyOn(process.stdout, 'write')
    .mockImplementation((text) => seen.push(String(text).trim()) > 0);
  const config = options as GlobalConfig;
  const verdicts = new Verdicts(types, { fileEnded }, config, new AbortController().signal);
  for (const [path, numFailingTests] of Object.entries({ green: 0, red: 1 })) {
    const result = { numFailingTests, numPassingTests: 1, perfStats: { start: 0, end: 0 } };
    verdicts.add({ path, context: { config: {} } } as TestFile, result as FileResult, () => []);
  }
  return { finish, seen, settled: verdicts.settle() };
}

afterEach(() => jest.restoreAllMocks());

test.each([
  [undefined, 'green as it ran'],
  ['TS2322', 'green TS2322'],
])(
  'watch mode shows a failure at once, and no pass before the check ends with %s',
  async (error, last) => {
    const { finish, seen, settled } = runWith({ watch: true });
    await turn();
    const note = 'Tests so far: 1 failed, 2 passed. The type check is still running...';
    expect(seen).toEqual(['red as it ran', note]);
    finish(error);
    await settled;
    expect(seen.slice(2)).toEqual([last]);
  },
);

test('a single run reports each file after its check', async () => {
  const { finish, seen, settled } = runWith({});
  await turn();
  expect(seen).toEqual([]);
  finish('TS2322');
  await settled;
  expect(seen).toEqual(['green TS2322', 'red TS2322']);
});
