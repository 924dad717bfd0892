import { settingsOf } from '@quipt/builtin-transformer/internal';
import type TS from 'typescript';
import type { TypeScript } from './compiler-setup';
import type { CheckedEntry } from './entries';

/** About `rootDir` and an empty list of inputs, neither of which concerns a test. */
const ALWAYS_IGNORED = [6059, 18002, 18003];

/** Applies ts-jest's `diagnostics` option. Gives the empty string where nothing is left to fail for. */
export function createFormatter(ts: TypeScript, entry: CheckedEntry, cwd: string) {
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
