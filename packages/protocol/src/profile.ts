/** What a worker can be busy with. `waiting` is the time in which it had nothing to do. */
export type Phase =
  'environment' | 'compiling' | 'loading' | 'hooks' | 'tests' | 'waiting' | 'other';

/** What one import, test or hook took, in real milliseconds. */
export interface Cost {
  /** A package's name, a test's full name, or a path from the root, with forward slashes. */
  name: string;
  time: number;
  /** How much of `time` was spent waiting. */
  waiting: number;
  /** How many times it was paid. */
  count: number;
}

/** Where one test file's time went. The lists are its costliest, in falling order. */
export interface FileProfile {
  /** In real milliseconds. Each moment is in one phase, so they add up to the file's time. */
  phases: Record<Phase, number>;
  /** Each with all that it pulled in. */
  imports: Cost[];
  tests: Cost[];
  hooks: Cost[];
}
