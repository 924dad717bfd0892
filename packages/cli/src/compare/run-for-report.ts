import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UsageError } from '@quipt/protocol';
import type { JsonReport } from '@quipt/reporters';
import { Child } from '@quipt/supervisor/internal';
import { readText } from '@quipt/text-file';
import type { Outcome } from './verdicts';

const OUTPUT_TAIL = 4000;
/** Time for an interrupted runner's global teardown. */
const STOP_GRACE_MS = 30_000;

/** Runs a test runner's script without letting it write snapshots, and reads its JSON report. */
export async function runForReport(
  name: string,
  [script, ...flags]: [string, ...string[]],
  { cwd, signal }: { cwd: string; signal: AbortSignal },
): Promise<Outcome & { seconds: number }> {
  const dir = mkdtempSync(join(tmpdir(), 'quipt-compare-'));
  const path = join(dir, 'report.json');
  const args = [...flags, '--ci', '--json', `--outputFile=${path}`];
  try {
    const start = performance.now();
    const child = Child.spawn(script, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
    let output = '';
    for (const stream of [child.process.stdout, child.process.stderr]) {
      stream?.on(
        'data',
        (chunk: Buffer) => (output = (output + chunk.toString()).slice(-OUTPUT_TAIL)),
      );
    }
    signal.addEventListener('abort', () => child.kill(STOP_GRACE_MS));
    const { code: exitCode } = await child.exited;
    const seconds = (performance.now() - start) / 1000;
    if (!existsSync(path)) {
      throw new UsageError(
        `${name} wrote no report, so there is nothing to compare. It said:\n\n${output}`,
      );
    }
    return { exitCode, seconds, report: JSON.parse(readText(path)) as JsonReport };
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}
