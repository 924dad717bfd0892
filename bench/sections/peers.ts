import { availableParallelism, cpus } from 'node:os';
import { asked, choose } from '../arguments';
import { drawChart } from '../chart';
import { ratio, seconds, table } from '../format';
import { clearCaches, measure, median, type Sample } from '../measure';
import { bun, describeRunner, runners, type Runner } from '../runners';
import { generate, kinds, needsDom, type Kind } from '../workloads/generate';
import type { Section } from './section';

interface Figures {
  cold: number;
  warm: number;
  coldMemory: number;
  warmMemory: number;
}

async function compareOn(kind: Kind): Promise<Map<Runner, Figures>> {
  // Bun has no jsdom environment.
  const entrants = runners
    .filter((runner) => runner !== bun || !needsDom(kind))
    .map((runner) => ({
      runner,
      workload: generate(kind, 1, `${kind}-${runner.name}`),
      samples: [] as Sample[],
    }));
  for (let round = 0; round <= asked.rounds; round++) {
    for (const { runner, workload, samples } of entrants) {
      if (round === 0) clearCaches(workload);
      samples.push(await measure(runner, workload));
    }
  }
  const figuresOf = ([cold, ...warm]: Sample[]): Figures => ({
    cold: cold?.seconds ?? NaN,
    warm: median(warm.map((each) => each.seconds)),
    coldMemory: cold?.megabytes ?? NaN,
    warmMemory: median(warm.map((each) => each.megabytes)),
  });
  return new Map(entrants.map(({ runner, samples }) => [runner, figuresOf(samples)]));
}

/** Each chosen runner on each chosen workload. */
export const peers: Section = async () => {
  const results = new Map<Kind, Map<Runner, Figures>>();
  for (const kind of choose('workload', kinds, asked.workloads))
    results.set(kind, await compareOn(kind));

  const tableOf = (title: string, cell: (figures: Figures, ours: Figures) => string): string =>
    table(
      [title, ...runners.map(({ name }) => name)],
      [...results].map(([kind, byRunner]) => {
        const [ours] = byRunner.values();
        const cells = runners.map((runner) => byRunner.get(runner));
        return [kind, ...cells.map((each) => (each && ours ? cell(each, ours) : 'not run'))];
      }),
    );
  const time = (key: 'cold' | 'warm') => (figures: Figures, ours: Figures) =>
    seconds(figures[key]) + (figures === ours ? '' : ` (${ratio(figures[key] / ours[key])})`);
  const memory = ({ coldMemory, warmMemory }: Figures): string =>
    warmMemory > 0 ? `${coldMemory.toFixed(0)} / ${warmMemory.toFixed(0)}` : 'too brief';

  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`;
  const groups = [...results].map(([title, byRunner]) => ({
    title,
    bars: [...byRunner].map(([{ name }, { warm }]) => ({ label: name, seconds: warm })),
  }));
  return {
    markdown: [
      `${machine}; ${runners.map(describeRunner).join(', ')}.`,
      tableOf('Warm', time('warm')),
      tableOf('Cold', time('cold')),
      tableOf('Peak MB, cold / warm', memory),
    ].join('\n\n'),
    files: { 'benchmark.svg': drawChart('Wall time with two workers and a warm cache', groups) },
  };
};
