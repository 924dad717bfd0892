import { isAbsolute } from 'node:path';
import { isTypeScript, settingsOf } from '@quipt/builtin-transformer/internal';
import { anyGlob, anyPattern, type PathTest } from '@quipt/path-patterns';
import { knownName, readTsJestSetup, type TsJestSetup } from '@quipt/project-transformer/internal';
import type { ProjectConfig } from '@quipt/protocol';

/** A `ts-jest` entry whose diagnostics are ours to report. */
export interface CheckedEntry extends TsJestSetup {
  /** Its place in the `transform` option. */
  index: number;
  warnsOnly: boolean;
}

/** The entries where we stand in for a `ts-jest` that would check types. */
export function checkedEntries(config: ProjectConfig): CheckedEntry[] {
  return config.transform.flatMap(([, module, given], index) => {
    if (!config.typecheck || knownName(module) !== 'ts-jest') return [];
    if (config.transformer === 'configured' && isAbsolute(module)) return [];
    const setup = readTsJestSetup(config, given);
    const { diagnostics = true } = setup.settings;
    const standsIn = setup.obstacle === undefined || config.transformer === 'builtin';
    const warnsOnly = Boolean(settingsOf(diagnostics).warnOnly);
    return standsIn && diagnostics && !setup.isolated ? [{ ...setup, index, warnsOnly }] : [];
  });
}

/** Like {@link checkedEntries}. A tsconfig that cannot be read fails each file as it is transformed. */
export function usableEntries(config: ProjectConfig): CheckedEntry[] {
  try {
    return checkedEntries(config);
  } catch {
    return [];
  }
}

/** Whether we stand in for a `ts-jest` that would report type errors. */
export const needsTypecheck = (config: ProjectConfig): boolean => usableEntries(config).length > 0;

/** Whether a type error fails a test file. */
export const hasFatalTypeErrors = (config: ProjectConfig): boolean =>
  usableEntries(config).some(({ warnsOnly }) => !warnsOnly);

/** Which files an entry transforms, and which of those it also checks. */
export function filesOf(
  entry: CheckedEntry,
  config: ProjectConfig,
): { transforms: PathTest; checks: PathTest } {
  const patterns = config.transform.map(([pattern]) => new RegExp(pattern));
  const isIgnored = anyPattern(config.transformIgnorePatterns);
  const isExcluded = anyGlob((settingsOf(entry.settings.diagnostics).exclude ?? []) as string[]);
  const isTyped = (path: string) =>
    isTypeScript(path) || (entry.compilerOptions.checkJs === true && /\.[cm]?jsx?$/.test(path));
  const transforms = (path: string) =>
    patterns.findIndex((pattern) => pattern.test(path)) === entry.index &&
    /(?<!\.d)\.[cm]?tsx?$|\.[cm]?jsx?$/.test(path) &&
    !isIgnored(path);
  return { transforms, checks: (path) => isTyped(path) && transforms(path) && !isExcluded(path) };
}
