import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { loadConfig, parseArguments } from '@quipt/config';
import type { Job, TestOutcome, WorkerEvent } from '@quipt/protocol';
import { createWorker } from '../../src';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'quipt-runner-')));
let projects = 0;

afterAll(() => rmSync(root, { recursive: true }));

/** What a file's events come to. Tests go by their full names. */
function summarise(events: WorkerEvent[]) {
  const plan = events.find((event) => event.type === 'plan')?.tests ?? [];
  const tests: Record<string, Partial<TestOutcome>> = {};
  for (const event of events) {
    if (event.type !== 'test-pass' && event.type !== 'test-end') continue;
    const { ancestorTitles, title } = plan[event.index]!;
    tests[[...ancestorTitles, title].join(' ')] =
      event.type === 'test-end'
        ? event.outcome
        : { status: 'passed', numPassingAsserts: event.asserts };
  }
  const { outcome } = events.find((event) => event.type === 'file-end')!;
  return {
    events,
    plan,
    tests,
    outcome,
    /** The status of each test, or for one that failed, its messages. */
    verdicts: Object.fromEntries(
      Object.entries(tests).map(([name, { status, failureMessages }]) => [
        name,
        status === 'failed' ? failureMessages!.join('\n') : status,
      ]),
    ),
    error: outcome.error?.stack,
    logs: events.flatMap((event) => (event.type === 'console' ? event.entry.message : [])),
  };
}

/**
 * A small project on disk, whose `a.test.js` runs in a worker in this very process. So it inherits
 * this file's globals, and its stacks are not source-mapped.
 */
export function project(files: Record<string, string>, options: object = {}) {
  const folder = join(root, String(projects++));
  const path = (name: string) => join(folder, name);
  const config = { transform: {}, cache: false, ci: false, prettierPath: null, ...options };
  const write = (name: string, text: string) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  };
  write('package.json', JSON.stringify({ jest: config }));
  for (const [name, text] of Object.entries(files)) write(name, text);

  async function run(flags: string[] = [], job: Partial<Job> = {}) {
    const events: WorkerEvent[] = [];
    const runConfig = await loadConfig(parseArguments(flags), folder);
    const worker = createWorker({ emit: (event) => void events.push(event), flush() {} });
    try {
      await worker.handle({ type: 'setup', setup: { ...runConfig, listLoadedFiles: false } });
      await worker.handle({ type: 'run', job: { path: path('a.test.js'), project: 0, ...job } });
    } finally {
      worker.close();
    }
    return summarise(events);
  }
  return { path, write, run, read: (name: string) => readFileSync(path(name), 'utf8') };
}

/** Runs one test file that needs no other. */
export const runSource = (source: string, options?: object, flags?: string[]) =>
  project({ 'a.test.js': source }, options).run(flags);
