import { ratio, seconds, table } from '../format';
import { inTurns, measure, timing } from '../measure';
import { quipt } from '../runners';
import { generate, writeFiles, type Kind, type Workload } from '../workloads/generate';
import type { Section } from './section';

async function timeGrowth(
  title: string,
  small: Workload,
  large: Workload,
  flags: string[] = [],
  rounds?: number,
): Promise<string[]> {
  const contenders = [small, large].map((workload) => timing(quipt, workload, { flags }));
  await inTurns(contenders, 1);
  const [before = NaN, after = NaN] = await inTurns(contenders, rounds);
  return [title, seconds(before), seconds(after), `${(after / before).toFixed(2)}x`];
}

/** One worker's heap, after a full collection, once it has run a tenth of the files and all of them. */
async function heapGrowth(title: string, kind: Kind, scale: number): Promise<string[]> {
  const [node = '', bin = ''] = quipt.command;
  const command = [
    node,
    '--expose-gc',
    bin,
    '--maxWorkers=1',
    '--cacheDirectory=.cache',
    '--logHeapUsage',
  ];
  const { output } = await measure({ ...quipt, command }, generate(kind, scale));
  const heaps = Array.from(output.matchAll(/(\d+) MB heap size/g), ([, size]) => Number(size));
  const [before = NaN, after = NaN] = [heaps[heaps.length / 10 - 1], heaps.at(-1)];
  return [title, `${before} MB`, `${after} MB`, ratio(after / before)];
}

function crowded(): Workload {
  const workload = generate('single', 1, 'crowded');
  const name = (n: number): string => `other/${n % 50}/${n % 2000}/file${n}.ts`;
  writeFiles(
    workload.dir,
    Array.from({ length: 100_000 }, (_, n) => [name(n), '']),
  );
  return workload;
}

/** How Quipt grows with the size of a project. */
export const scale: Section = async () => ({
  markdown: table(
    ['Growth', 'From', 'To', 'Factor'],
    [
      await timeGrowth('Time of many, 300 to 3,000 files', generate('many'), generate('many', 10)),
      await timeGrowth(
        'Time of table, 20,000 to 200,000 rows',
        generate('table'),
        generate('table', 10),
      ),
      await timeGrowth(
        'Time of one named file, with 100,000 others',
        generate('single'),
        crowded(),
        ['test/stock0.test.ts'],
        15,
      ),
      await heapGrowth("A worker's heap in many, 300 to 3,000 files", 'many', 10),
      await heapGrowth("A worker's heap in dom, 40 to 400 files", 'dom', 10),
    ],
  ),
});
