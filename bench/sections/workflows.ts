import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ratio, seconds, table } from '../format';
import { environment, inTurns, timing } from '../measure';
import { jest, quipt, type Runner } from '../runners';
import { generate, type Workload } from '../workloads/generate';
import type { Section } from './section';

const SAVES = 7;
/** Lets a watcher come to rest, as it does between a person's saves. */
const REST_MS = 1500;

const edit = ({ dir }: Workload): void =>
  appendFileSync(join(dir, 'src/stock0.ts'), `// ${Date.now()}\n`);

/** The median time from saving one module under `--watch` to the summary of its tests. */
async function saveToVerdict({ command: [program = '', ...args], name }: Runner): Promise<number> {
  const workload = generate('many', 1, `watch-${name}`);
  const git = (...words: string[]): unknown =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', ...words], {
      cwd: workload.dir,
      stdio: 'ignore',
    });
  git('init');
  git('add', '.');
  git('commit', '-m', 'Start');
  edit(workload);

  const child = spawn(program, [...args, '--watch'], { cwd: workload.dir, env: environment });
  child.stdout.resume();
  child.stderr.on('data', (chunk: Buffer) => chunk.includes('10 passed') && child.emit('verdict'));
  const verdict = (): Promise<unknown> =>
    once(child, 'verdict', { signal: AbortSignal.timeout(60_000) });
  try {
    await verdict();
    const save = async (): Promise<number> => {
      await sleep(REST_MS);
      const start = performance.now();
      edit(workload);
      await verdict();
      return (performance.now() - start) / 1000;
    };
    return (await inTurns([save], SAVES))[0] ?? NaN;
  } finally {
    child.kill();
  }
}

/** Coverage, watch mode and `--reuse`, on the `many` workload. */
export const workflows: Section = async () => {
  const [ours, theirs] = [generate('many'), generate('many', 1, 'many-Jest')];
  const covered = { flags: ['--coverage'] };
  const reusing = timing(quipt, ours, { flags: ['--reuse'] });
  const contenders = [
    timing(jest, theirs),
    timing(jest, theirs, covered),
    timing(quipt, ours, covered),
  ];
  const reuse = [
    timing(quipt, ours),
    () => (rmSync(join(ours.dir, '.cache/reuse'), { recursive: true, force: true }), reusing()),
    reusing,
    () => (edit(ours), reusing()),
  ];
  await inTurns([...contenders, ...reuse], 1);
  const [jestFull = NaN, jestCovered = NaN, oursCovered = NaN] = await inTurns(contenders);
  const [plain = NaN, recording = NaN, unchanged = NaN, oneChanged = NaN] = await inTurns(reuse, 9);

  const row = (title: string, slow: number, fast: number): string[] => [
    title,
    seconds(slow),
    seconds(fast),
    ratio(slow / fast),
  ];
  const rows = [
    row('`--coverage`', jestCovered, oursCovered),
    row('`--watch`, from save to verdict', await saveToVerdict(jest), await saveToVerdict(quipt)),
    row('`--reuse`, nothing changed', jestFull, unchanged),
    row('`--reuse`, one module changed', jestFull, oneChanged),
  ];
  const overhead = (100 * (recording / plain - 1)).toFixed(0);
  return {
    markdown: `${table(['On many', 'Jest', 'Quipt', 'Ratio'], rows)}\n\nRecording for \`--reuse\` adds ${overhead}% to a full run.`,
  };
};
