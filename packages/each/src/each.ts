import { bind } from './bind';
import type { DeclareRows, Declare, DoneFn } from './types';

type Focusable<Fn> = Fn & { only: Fn; skip: Fn };

/** A table with every way to declare its rows. */
export interface BoundTable<Args extends readonly unknown[]> {
  describe: Focusable<DeclareRows<Args, unknown>>;
  fdescribe: DeclareRows<Args, unknown>;
  xdescribe: DeclareRows<Args, unknown>;
  test: Focusable<DeclareRows<Args, unknown>> & {
    concurrent: Focusable<DeclareRows<Args, unknown>>;
  };
  it: BoundTable<Args>['test'];
  fit: DeclareRows<Args, unknown>;
  xit: DeclareRows<Args, unknown>;
  xtest: DeclareRows<Args, unknown>;
}

/** Takes a table first and the kind of declaration second: `each(table).test(title, fn)`. */
export interface TableFirst {
  <Cells extends unknown[]>(
    headings: TemplateStringsArray,
    ...cells: Cells
  ): BoundTable<[row: Record<string, Cells[number]>, done: DoneFn]>;
  <Row extends object>(
    headings: TemplateStringsArray,
    ...cells: unknown[]
  ): BoundTable<[row: Row, done: DoneFn]>;
  <Row extends readonly [unknown, ...unknown[]]>(table: readonly Row[]): BoundTable<[...Row]>;
  <Row extends readonly unknown[]>(table: readonly Row[]): BoundTable<Row>;
  <Value>(table: readonly Value[]): BoundTable<[value: Value, done: DoneFn]>;
}

/** The default export. */
export interface EachApi extends TableFirst {
  /** The same, for the `test`, `describe` and their kin found on another object. */
  withGlobal(globals: object): TableFirst;
}

/** Makes an `each` that declares rows with the `test`, `describe` and their kin of `globals`. */
export function createEach(globals: object): EachApi {
  const each = (...table: unknown[]): BoundTable<unknown[]> => {
    const one = (path: string) => {
      const bound = bind(declareWith(globals, path), !path.includes('describe'));
      return bound(...(table as [unknown[][]]));
    };
    const focusable = (path: string) =>
      Object.assign(one(path), { only: one(`${path}.only`), skip: one(`${path}.skip`) });
    const test = (path: string) =>
      Object.assign(focusable(path), { concurrent: focusable(`${path}.concurrent`) });
    return {
      describe: focusable('describe'),
      fdescribe: one('fdescribe'),
      xdescribe: one('xdescribe'),
      test: test('test'),
      it: test('it'),
      fit: one('fit'),
      xit: one('xit'),
      xtest: one('xtest'),
    };
  };
  return Object.assign(each as TableFirst, { withGlobal: createEach });
}

/** Looks the function up when it is called, since a runner need not have all of them. */
function declareWith(globals: object, path: string): Declare {
  return (...args) => {
    const declare = path
      .split('.')
      .reduce<unknown>((owner, key) => (owner as Record<string, unknown> | null)?.[key], globals);
    if (typeof declare !== 'function') {
      throw new TypeError(
        `each(…).${path} needs a global \`${path}\` function. Run it under a test runner, or pass the runner's functions to each.withGlobal().`,
      );
    }
    return (declare as Declare)(...args);
  };
}

/** Declares a table's rows with the global `test`, `describe` and their kin. */
export const each: EachApi = createEach(globalThis);
