/** What may name a test or a block: a class or a function lends its name. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
export type NameLike = string | number | Function;

/** Ends a test or hook. A truthy reason fails it. */
export type DoneFn = (reason?: unknown) => void;

/** Declares one test or block for each row of a table. */
export type DeclareRows<Args extends readonly unknown[], Result> = (
  title: NameLike,
  fn: (...args: Args) => Result,
  timeout?: number,
) => void;

/** The `.each` of a test or block function. It infers the callback's arguments from the table. */
export interface Each<Result = unknown> {
  /** Rows of objects, for `$name` titles. */
  <Row extends Record<string, unknown>>(
    table: readonly Row[],
  ): DeclareRows<[row: Row, done: DoneFn], Result>;
  /** Rows of tuples, spread into arguments. */
  <Row extends readonly [unknown, ...unknown[]]>(
    table: readonly Row[],
  ): DeclareRows<[...Row], Result>;
  /** Rows of arrays, spread into arguments. */
  <Row extends readonly unknown[]>(table: readonly Row[]): DeclareRows<Row, Result>;
  /** One column. */
  <Value>(table: readonly Value[]): DeclareRows<[value: Value, done: DoneFn], Result>;
  /** A tagged template. Each cell has the union of all the cells' types. */
  <Cells extends unknown[]>(
    headings: TemplateStringsArray,
    ...cells: Cells
  ): DeclareRows<[row: Record<string, Cells[number]>, done: DoneFn], Result>;
  /** A tagged template whose row type is given. The cells are not checked against it. */
  <Row extends object>(
    headings: TemplateStringsArray,
    ...cells: unknown[]
  ): DeclareRows<[row: Row, done: DoneFn], Result>;
}

/** A runner's `test` or `describe`, or anything shaped like them. */
export type Declare = (title: string, fn: never, timeout?: number, site?: Error) => unknown;

/** A table that is ready to be declared: each row's arguments, and at the same index its title. */
export interface Table {
  rows: unknown[][];
  titles: string[];
}
