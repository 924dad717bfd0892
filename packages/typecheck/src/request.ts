import { isAbsolute } from 'node:path';
import { settingsOf } from '@quipt/builtin-transformer/internal';
import { knownName, readTsJestSetup, type TsJestSetup } from '@quipt/project-transformer/internal';
import type { ProjectConfig } from '@quipt/protocol';

/** A `ts-jest` entry whose diagnostics are ours to report. */
export interface CheckedEntry extends TsJestSetup {
  /** Its place in the `transform` option. */
  index: number;
}

/** What the checking process is asked. */
export interface Request {
  config: ProjectConfig;
  entries: CheckedEntry[];
  testFiles: string[];
}

/** By source file, the message that ts-jest would fail with. */
export type TypeErrors = Record<string, string>;

/** What the checking process answers. */
export type Reply = { errors: TypeErrors } | { fault: string };

/** The entries where we stand in for a `ts-jest` that would fail a file for its types. */
export function checkedEntries(config: ProjectConfig): CheckedEntry[] {
  return config.transform.flatMap(([, module, given], index) => {
    if (!config.typecheck || knownName(module) !== 'ts-jest') return [];
    if (config.transformer === 'configured' && isAbsolute(module)) return [];
    const setup = readTsJestSetup(config, given);
    const { diagnostics = true } = setup.settings;
    const standsIn = setup.obstacle === undefined || config.transformer === 'builtin';
    const fails = Boolean(diagnostics) && !settingsOf(diagnostics).warnOnly;
    return standsIn && fails && !setup.isolated ? [{ ...setup, index }] : [];
  });
}
