import { join, normalize } from 'node:path';
import { isTypeScript } from '@quipt/builtin-transformer/internal';
import { openCache } from '@quipt/disk-cache';
import { ImportGraph } from '@quipt/graph/internal';
import { DiskView, Inputs, noteResolution } from '@quipt/inputs';
import { anyGlob, anyPattern, toPosix } from '@quipt/path-patterns';
import { UsageError, type ProjectConfig } from '@quipt/protocol';
import { resolveFrom } from '@quipt/resolve';
import type TS from 'typescript';
import { parseTsconfig, type TypeScript } from './compiler-setup';
import { filesOf, type CheckedEntry } from './entries';
import { createFormatter } from './format';
import { observedSystem } from './observed-system';
import { diagnose } from './program';
import { recordFindings } from './record';
import type { Findings, Request } from './request';

type Reach = ReturnType<ImportGraph['reach']>;

/** Gives each file that was checked, with its message or else the empty string. */
function checkEntry(
  ts: TypeScript,
  system: TS.System,
  config: ProjectConfig,
  entry: CheckedEntry,
  reach: Reach,
): [string, string][] {
  const { options, fileNames, errors } = parseTsconfig(ts, system, config, entry);
  const [matchesGlob, matchesRegex] = [anyGlob(config.testMatch), anyPattern(config.testRegex)];
  const isTest = (path: string) => matchesGlob(path) || matchesRegex(path);
  const { transforms, checks } = filesOf(entry, config);

  // The rest of the project may declare globals, so it is in the program, checked or not.
  const project = fileNames
    .map((path) => normalize(path))
    .filter((path) => isTypeScript(path) && !isTest(path));
  const loadable = [...reach.files, ...(reach.isOpenEnded ? project : [])].filter(transforms);
  const wanted = loadable.filter(checks);
  if (wanted.length === 0) return [];

  const format = createFormatter(ts, entry, config.cwd);
  const misconfigured = format(errors);
  if (misconfigured) return wanted.map((path) => [path, misconfigured]);

  // Only a name: the state goes into our own cache, which notices damage.
  const tsBuildInfoFile = toPosix(join(config.rootDir, `entry-${entry.index}.tsbuildinfo`));
  const found = diagnose(ts, system, openCache(config, 'typecheck'), {
    options: Object.assign(options, { tsBuildInfoFile }),
    rootNames: [...new Set([...project, ...loadable])],
    wanted,
    isTest,
  });
  return [...found].map(([path, diagnostics]) => [path, format(diagnostics)]);
}

function loadCompiler(rootDir: string, inputs: Inputs): TypeScript {
  const compiler = resolveFrom('typescript', rootDir);
  if (!compiler) throw new UsageError(`"typescript" is not installed in ${rootDir}.`);
  noteResolution(inputs, 'typescript', rootDir, compiler);
  inputs.file(resolveFrom('typescript/package.json', rootDir) ?? compiler);
  return require(compiler) as TypeScript;
}

async function findReach(request: Request, inputs: Inputs): Promise<Reach> {
  const { config, hostModules, loadedFiles, testFiles } = request;
  const graph = await ImportGraph.create(config, { hostModules });
  const reach = graph.reach([...testFiles, ...loadedFiles]);
  inputs.add(graph.facts);
  graph.save();
  return reach;
}

/** Checks with the project's own TypeScript, and records the findings for the next run. */
export async function check(request: Request): Promise<Findings> {
  const { config, entries } = request;
  const view = new DiskView();
  const inputs = new Inputs(view);
  const ts = loadCompiler(config.rootDir, inputs);
  const reach = await findReach(request, inputs);
  const system = observedSystem(ts, inputs);
  const messages = entries.flatMap((entry) => checkEntry(ts, system, config, entry, reach));
  const findings = {
    checked: messages.map(([path]) => view.fact('file', path)),
    messages: Object.fromEntries(messages.filter(([, message]) => message)),
  };
  recordFindings(request, inputs.facts, findings);
  return findings;
}
