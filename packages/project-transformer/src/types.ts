import type { DiskView } from '@quipt/inputs';
import type { GlobalConfig } from '@quipt/protocol';
import type { Forecast } from './configured/lookahead';

export type { TransformedModule, Transformer } from '@quipt/builtin-transformer';

/** What decides which files of a run are instrumented for coverage. */
export interface CoverageScope {
  globalConfig: GlobalConfig;
  /** With `--onlyChanged` and its kin: only these files and `relatedSources` count. */
  changedFiles?: string[];
  relatedSources?: string[];
}

export interface TransformerOptions {
  /** Instruments the files in this scope, unless the coverage provider is `v8`. */
  coverage?: CoverageScope;
  /** With one, a file is remembered only while it, and all that shaped its code, is unchanged there. */
  view?: DiskView;
  /** With one, a worker that has to wait for another's output compiles a later file meanwhile. */
  forecast?: Forecast;
  /** Hears that a configured transformer is at work, or waited for, until what it returns is called. */
  onSlowWork?: () => () => void;
}
