/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-explicit-any --
   Tests that were written against @types/jest count on its names, and on how little it checks. */
import type { test } from '@quipt/circus';

type Name = string | number | { readonly name: string };

type DeclareRows<Args extends readonly any[]> = (
  name: Name,
  fn: (...args: Args) => any,
  timeout?: number,
) => void;

/** The ways to choose what runs. */
interface Selectors<Declare> {
  only: Declare;
  skip: Declare;
  /** Skips when the condition is truthy. */
  skipIf(condition: unknown): Declare;
  /** Skips unless the condition is truthy. */
  runIf(condition: unknown): Declare;
}

declare global {
  namespace jest {
    interface DoneCallback {
      (...args: any[]): any;
      /** @deprecated Exists only for the compiler. Pass the error to `done` itself. */
      fail(error?: string | { message: string }): any;
    }
    type ProvidesCallback = (
      this: any,
      done: DoneCallback,
    ) => void | PromiseLike<unknown> | Generator<unknown, unknown, never>;
    type ProvidesHookCallback = (this: any, done: DoneCallback) => any;
    type Lifecycle = (fn: ProvidesHookCallback, timeout?: number) => any;

    interface Each {
      <Row extends any[] | [any]>(table: readonly Row[]): DeclareRows<Row>;
      <Row extends readonly any[]>(table: readonly Row[]): DeclareRows<[...Row]>;
      <Value>(table: readonly Value[]): DeclareRows<[value: Value, done: DoneCallback]>;
      (table: readonly (readonly any[])[]): DeclareRows<any[]>;
      <Row = any>(
        headings: TemplateStringsArray,
        ...cells: any[]
      ): DeclareRows<[row: Row, done: DoneCallback]>;
    }

    interface It extends Selectors<It>, Pick<typeof test, 'extend'> {
      (name: Name, fn?: ProvidesCallback, timeout?: number): void;
      concurrent: It;
      each: Each;
      failing: It;
      todo(name: Name): void;
    }

    interface Describe extends Selectors<Describe> {
      (name: Name, fn: () => void): void;
      each: Each;
    }
  }
}
