import type { Fact } from '@quipt/inputs';
import type { ProjectConfig } from '@quipt/protocol';
import type { CheckedEntry } from './entries';

/** What the checking process is asked. */
export interface Request {
  config: ProjectConfig;
  entries: CheckedEntry[];
  testFiles: string[];
  /** Loaded outside any test, such as global hooks. */
  hostModules: string[];
  /** Known to have run, whether or not an import leads to them. */
  loadedFiles: string[];
}

export interface Findings {
  /** The content of each file whose types were checked. */
  checked: Fact[];
  /** By source file, the message that ts-jest would fail with, or only print. */
  messages: Record<string, string>;
}

/** What the checking process answers. */
export type Reply = { findings: Findings } | { fault: string };
