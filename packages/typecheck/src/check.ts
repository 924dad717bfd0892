import { join, normalize } from 'node:path';
import { isTypeScript, settingsOf } from '@quipt/builtin-transformer/internal';
import { openCache } from '@quipt/disk-cache';
import { anyGlob, anyPattern } from '@quipt/path-patterns';
import { UsageError } from '@quipt/protocol';
import { resolveFrom } from '@quipt/resolve';
import type TS from 'typescript';
import { observedSystem, parseTsconfig, type TypeScript } from './compiler-setup';
import { Observer } from './observations';
import { diagnose } from './program';
import { findReachable, type Reach } from './reachable';
import { recordResult } from './record';
import type { CheckedEntry, Request, TypeErrors } from './request';

/** About `rootDir` and an empty list of inputs, neither of which concerns a test. */
const ALWAYS_IGNORED = [6059, 18002, 18003];

/** Applies ts-jest's `diagnostics` option. Gives the empty string where nothing is left to fail for. */
function createFormatter(ts: TypeScript, entry: CheckedEntry, cwd: string) {
  const { ignoreCodes = [], pretty = true } = settingsOf(entry.settings.diagnostics);
  const ignored = [
    ...ALWAYS_IGNORED,
    ...(JSON.stringify(ignoreCodes).match(/\d+/g) ?? []).map(Number),
  ];
  const format = pretty ? ts.formatDiagnosticsWithColorAndContext : ts.formatDiagnostics;
  const host = {
    getCanonicalFileName: String,
    getCurrentDirectory: () => cwd,
    getNewLine: () => '\n',
  };
  return (diagnostics: TS.Diagnostic[]): string => {
    const kept = diagnostics.filter(({ code }) => !ignored.includes(code));
    return kept.some(({ category }) => category <= ts.DiagnosticCategory.Error)
      ? format(kept, host).trimEnd()
      : '';
  };
}

function checkEntry(
  ts: TypeScript,
  system: TS.System,
  { config }: Request,
  entry: CheckedEntry,
  reach: Reach,
): [string, string][] {
  const { options, fileNames, errors } = parseTsconfig(ts, system, config, entry);
  const [matchesGlob, matchesRegex] = [anyGlob(config.testMatch), anyPattern(config.testRegex)];
  const isTest = (path: string) => matchesGlob(path) || matchesRegex(path);
  const isIgnored = anyPattern(config.transformIgnorePatterns);
  const isExcluded = anyGlob((settingsOf(entry.settings.diagnostics).exclude ?? []) as string[]);
  const isEntrys = (path: string) =>
    !isIgnored(path) &&
    config.transform.findIndex(([pattern]) => new RegExp(pattern).test(path)) === entry.index;

  // The rest of the project may declare globals, so it is in the program, checked or not.
  const project = fileNames
    .map((path) => normalize(path))
    .filter((path) => isTypeScript(path) && !isTest(path));
  const loadable = [...reach.files, ...(reach.isOpenEnded ? project : [])].filter(
    (path) => isEntrys(path) && !/\.d\.[cm]?ts$/.test(path),
  );
  const wanted = loadable.filter(
    (path) => (isTypeScript(path) || options.checkJs) && !isExcluded(path),
  );
  if (wanted.length === 0) return [];

  const format = createFormatter(ts, entry, config.cwd);
  const misconfigured = format(errors);
  if (misconfigured) return loadable.map((path) => [path, misconfigured]);

  // Only a name: the state goes into our own cache, which notices damage.
  const tsBuildInfoFile = join(config.rootDir, `entry-${entry.index}.tsbuildinfo`).replaceAll(
    '\\',
    '/',
  );
  const found = diagnose(ts, system, openCache(config, 'typecheck'), {
    options: Object.assign(options, { tsBuildInfoFile }),
    rootNames: [...new Set([...project, ...loadable])],
    wanted,
    isTest,
  });
  return [...found].map(([path, diagnostics]) => [path, format(diagnostics)]);
}

/** Checks with the project's own TypeScript, and records the result for the next run. */
export function check(request: Request): TypeErrors {
  const { rootDir } = request.config;
  const compiler = resolveFrom('typescript', rootDir);
  if (!compiler) throw new UsageError(`"typescript" is not installed in ${rootDir}.`);
  const ts = require(compiler) as TypeScript;
  const observer = new Observer();
  observer.file(resolveFrom('typescript/package.json', rootDir) ?? compiler);

  const system = observedSystem(ts, observer);
  const reach = findReachable(request, observer);
  const messages = request.entries.flatMap((entry) =>
    checkEntry(ts, system, request, entry, reach),
  );
  const errors = Object.fromEntries(messages.filter(([, message]) => message));
  recordResult(request, observer.seen, errors);
  return errors;
}
