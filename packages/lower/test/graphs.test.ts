import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { filesOf, graphs } from './support/graphs';
import { run } from './support/run';

type Files = Record<string, string>;
interface Report {
  log: unknown[];
}

const SEED = Number(process.env.GRAPH_SEED ?? 1);
const COUNT = Number(process.env.GRAPH_COUNT ?? 60);

/** Runs all the graphs in one real Node process, which is why they are sampled and not shrunk. */
function reportsFromNode(projects: Files[]): string[] {
  const root = mkdtempSync(join(tmpdir(), 'quipt-graphs-'));
  try {
    for (const [index, files] of projects.entries()) {
      mkdirSync(join(root, String(index)));
      for (const [name, code] of Object.entries(files)) {
        writeFileSync(join(root, String(index), name), code);
      }
    }
    const main = `for (let index = 0; index < ${projects.length}; index++)
      console.log((await import('./' + index + '/entry.mjs')).report)`;
    writeFileSync(join(root, 'main.mjs'), main);
    const options = { cwd: root, encoding: 'utf8', maxBuffer: Infinity } as const;
    return execFileSync(process.execPath, ['main.mjs'], options).trim().split('\n');
  } finally {
    rmSync(root, { recursive: true });
  }
}

/** Modules that wait side by side may resume in another order, as they take more turns than Node's. */
function normalise(json: unknown, mayAwait: boolean): Report {
  const report = JSON.parse(json as string) as Report;
  return mayAwait
    ? { ...report, log: report.log.map((each) => JSON.stringify(each)).sort() }
    : report;
}

test.each([
  ['without top-level await', false],
  ['with top-level await', true],
])('generated graphs %s behave as in Node', async (_, mayAwait) => {
  const sample = fc.sample(graphs, { seed: SEED, numRuns: COUNT });
  const projects = sample.map((graph) => filesOf(graph, mayAwait));
  const expected = reportsFromNode(projects);

  for (const [index, files] of projects.entries()) {
    const { report } = await run(files, { interop: 'node' });
    expect({ files, ...normalise(report, mayAwait) }).toEqual({
      files,
      ...normalise(expected[index], mayAwait),
    });
  }
});
