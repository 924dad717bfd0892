import type { DeclareRows, NameLike } from '@quipt/each';
import type { Fixtures, Merged } from '@quipt/fixtures';
import type { Selectors, TestContext, TestReturnValue } from './api';

/** Adds fixtures to those of `Base`. Name their types: `test.extend<{ db: Database }>({ … })`. */
export type Extend<Base> = <Added extends object = object>(
  fixtures: Fixtures<Added, Base>,
) => ExtendedTest<Merged<Base, Added>>;

type Rows<Row extends readonly unknown[], Own> = DeclareRows<
  [...Row, fixtures: Own],
  TestReturnValue
>;

/** The same tables as a plain `each` takes. The fixtures follow the row's values. */
interface ExtendedEach<Own> {
  <Row extends readonly [unknown, ...unknown[]]>(table: readonly Row[]): Rows<Row, Own>;
  <Row extends readonly unknown[]>(table: readonly Row[]): DeclareRows<Row, TestReturnValue>;
  <Value>(table: readonly Value[]): Rows<[value: Value], Own>;
  <Cells extends unknown[]>(
    headings: TemplateStringsArray,
    ...cells: Cells
  ): Rows<[row: Record<string, Cells[number]>], Own>;
  <Row extends object>(headings: TemplateStringsArray, ...cells: unknown[]): Rows<[row: Row], Own>;
}

interface DeclareExtended<Own> {
  (
    name: NameLike,
    fn: (this: TestContext, fixtures: Own) => TestReturnValue,
    timeout?: number,
  ): void;
  each: ExtendedEach<Own>;
}

interface ExtendedBase<Own> extends DeclareExtended<Own> {
  failing: DeclareExtended<Own>;
}

/** What `test.extend` returns: all of `test`, with fixtures in the place of `done`. */
export interface ExtendedTest<Own> extends ExtendedBase<Own>, Selectors<ExtendedBase<Own>> {
  concurrent: ExtendedBase<Own> & Selectors<ExtendedBase<Own>>;
  todo(name: NameLike): void;
  extend: Extend<Own>;
}
