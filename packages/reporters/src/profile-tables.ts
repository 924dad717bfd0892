import { summarizeProfiles } from '@quipt/profile';
import { PHASES } from '@quipt/profile/internal';
import type { Cost, Phase, RunResult } from '@quipt/protocol';
import { counted } from './text/words';

/** A part of the profile, for the terminal and the HTML report alike. The last column names the row. */
export interface ProfileTable {
  title: string;
  note: string;
  headings: string[];
  rows: string[][];
}

const ABOUT: Record<Phase, string> = {
  environment: 'making and ending each file’s environment',
  compiling: 'transforming modules, or taking them from the cache',
  loading: 'finding and running modules, set-up files and describe blocks',
  hooks: 'working in hooks',
  tests: 'working in tests',
  waiting: 'idle, until a timer fired or I/O ended',
  other: 'between tests',
};

const time = (milliseconds: number): string =>
  milliseconds < 999.5 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(2)} s`;

/** What is rounded to nothing tells nothing. */
const noticeable = <Item extends Cost>(costs: Item[]): Item[] =>
  costs.filter((cost) => cost.time >= 0.5);

/** The host's own stretches, in which no worker is running a file. */
function margins({ testResults, startTime }: RunResult, endTime: number): string {
  const spans = testResults.map(({ perfStats }) => perfStats);
  const first = spans.reduce((least, { start }) => Math.min(least, start), endTime);
  const last = spans.reduce((most, { end }) => Math.max(most, end), first);
  return `${time(first - startTime)} passed before the first file, and ${time(endTime - last)} after the last`;
}

/** The tables that tell where a run's time went. There are none if no file was profiled. */
export function profileTables(run: RunResult, rootDir: string, limit: number): ProfileTable[] {
  const profile = summarizeProfiles(run.testResults, { rootDir, limit });
  if (!profile) return [];
  const { phases, files, imports, tests, hooks, skipped, waits, unprofiled } = profile;
  const total = PHASES.reduce((sum, phase) => sum + phases[phase], 0);
  const share = (part: number) => `${Math.round((100 * part) / Math.max(total, 1))}%`;
  const profiled = counted(run.testResults.length - unprofiled, 'file');
  const others = unprofiled > 0 ? `, with ${unprofiled} more not measured` : '';

  const tables: ProfileTable[] = [
    {
      title: 'Where the time went',
      note: `${time(total)} in ${profiled}${others}; ${margins(run, Date.now())}`,
      headings: ['time', 'share', 'phase'],
      rows: PHASES.map((phase) => [
        time(phases[phase]),
        share(phases[phase]),
        `${phase}: ${ABOUT[phase]}`,
      ]),
    },
    {
      title: 'Slowest files',
      note: '',
      headings: ['time', ...PHASES, 'file'],
      rows: files.map((file) => [
        time(file.time),
        ...PHASES.map((phase) => time(file.phases[phase])),
        file.path,
      ]),
    },
    {
      title: 'Costliest imports',
      note: 'each with all that it was the first to import',
      headings: ['time', 'loads', 'module'],
      rows: noticeable(imports).map((cost) => [time(cost.time), `${cost.count}`, cost.name]),
    },
    {
      title: 'Costliest tests',
      note: 'without their hooks',
      headings: ['time', 'waiting', 'test'],
      rows: noticeable(tests).map((cost) => [
        time(cost.time),
        time(cost.waiting),
        `${cost.path} › ${cost.name}`,
      ]),
    },
    {
      title: 'Costliest hooks',
      note: '',
      headings: ['time', 'waiting', 'calls', 'hook'],
      rows: noticeable(hooks).map((cost) => [
        time(cost.time),
        time(cost.waiting),
        `${cost.count}`,
        cost.name,
      ]),
    },
    {
      title: 'Why waiting was not skipped',
      note: `${time(skipped)} more was skipped`,
      headings: ['time', 'files', 'reason'],
      rows: noticeable(waits).map((cost) => [time(cost.time), `${cost.count}`, cost.name]),
    },
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}
