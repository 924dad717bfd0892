import { expect as own } from '@quipt/expect';
import type { SnapshotSerializer } from '@quipt/snapshot';
import { orJests } from './under-jest';

export const { expect } = orJests({ expect: own });

// The runner adds these to each test file's `expect`.
declare module '@quipt/expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> {
    /** The value prints as its stored snapshot does. The hint is added to the snapshot's name. */
    toMatchSnapshot(hint?: string): R;
    /** The same, with the given properties checked by their matchers instead. */
    toMatchSnapshot(properties: SnapshotProperties<T>, hint?: string): R;
    /** The value prints as `snapshot` does. Without one, it is written into the test file. */
    toMatchInlineSnapshot(snapshot?: string): R;
    /** The same, with the given properties checked by their matchers instead. */
    toMatchInlineSnapshot(properties: SnapshotProperties<T>, snapshot?: string): R;
    /** The value is the content of the file at `path`, from the test's folder. A string goes unquoted. */
    toMatchFileSnapshot(path: string): R;
    /** The function throws an error whose message is that of its stored snapshot. */
    toThrowErrorMatchingSnapshot(hint?: string): R;
    /** The function throws an error whose message prints as `snapshot` does. */
    toThrowErrorMatchingInlineSnapshot(snapshot?: string): R;
  }

  interface BaseExpect {
    /** Adds a printer for this file's snapshots. The latest is asked first. */
    addSnapshotSerializer(serializer: SnapshotSerializer): void;
  }
}

/** Any object will do, since under `resolves` the value is not a `T`, but `T` suggests keys. */
type SnapshotProperties<T> = { [Key in keyof T & string]?: unknown } | object;
