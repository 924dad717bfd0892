import { bind } from '@quipt/each';
import type { Definitions } from '@quipt/fixtures';
import { captureSite } from '@quipt/stack';
import { attachFixtures, loadFixtures } from '../run/fixtures';
import type { Session } from '../session';
import type { DeclareTest } from '../types/api';
import { addTest, type TestKind } from './tests';

/** Makes the `extend` of a `test` that has the fixtures `base`. `build` makes the new `test`. */
export function extendFunction<Test>(
  base: Definitions | undefined,
  build: (definitions: Definitions) => Test,
): (fixtures: unknown) => Test {
  return function extend(fixtures) {
    return build(loadFixtures().defineFixtures(fixtures, base, captureSite(extend)));
  };
}

/** Like a plain `test` function, but the bodies that it declares get fixtures. */
export function extendedTestFunction(
  session: Session,
  kind: TestKind,
  definitions: Definitions,
): DeclareTest {
  function add(name: unknown, fn: unknown, timeout: number | undefined, site: Error, row?: Row) {
    const test = addTest(session, kind, name, fn, timeout, site);
    if (test) attachFixtures(session, test, definitions, row);
  }
  const test = (name: unknown, fn: unknown, timeout?: number) =>
    add(name, fn, timeout, captureSite(test));

  // The table is bound to a function that gives its arguments back, which leaves the call to us.
  test.each = (...table: [never]) =>
    function declareRows(title: string, fn: unknown, timeout?: number): void {
      const site = captureSite(declareRows);
      const declareRow = (name: string, row: Row) => add(name, fn, timeout, site, row);
      bind(declareRow, false)(...table)(title, (...row: unknown[]) => row);
    };
  return test as DeclareTest;
}

/** Gives a row's values, or throws what is wrong with its table. */
type Row = () => unknown[];
