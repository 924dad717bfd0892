import fc from 'fast-check';
import { bind as jestBind } from 'jest-each';
import { bind } from '../src';
import { recorder } from './support';

const settings = { seed: 20_261_220, numRuns: 300 };

const joined = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));

const printfTitle = joined('%p %s %d %i %f %j %o %O %# %$ %% %c % x . $a'.split(' '), 6);
const variableTitle = joined('$a $b $ab $é $a.b $a.0 $# $ . .length .a %% - x'.split(' '), 6);
const key = fc.constantFrom('a', 'b', 'ab', 'é', '0', 'a.b', '(');
const value = fc.oneof(
  fc.anything({
    key,
    maxDepth: 2,
    maxKeys: 3,
    stringUnit: fc.constantFrom('%s', '%d', '%%', '%', '$&', '$a', '$#', '"', '\\', 'x', '7'),
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
  }),
  fc.constantFrom(-0, 1.9, NaN, 1e21, Symbol('s'), /x/g, Math.max),
);

type Bind = (declare: never) => (...table: unknown[]) => (title: string, fn: () => void) => void;

function titles(binder: unknown, table: unknown[], title: string): string[] {
  const { declare, titles } = recorder();
  (binder as Bind)(declare as never)(...table)(title, () => {});
  return titles();
}

function agreesWithJest(table: fc.Arbitrary<unknown[]>, title: fc.Arbitrary<string>): void {
  fc.assert(
    fc.property(table, title, (table, title) => {
      // After an empty row, jest-each misses the next title's first token. This resets it.
      titles(jestBind, [[0]], '%s');
      expect(titles(bind, table, title)).toEqual(titles(jestBind, table, title));
    }),
    settings,
  );
}

const rowsOf = (row: fc.Arbitrary<unknown>) =>
  fc.tuple(fc.array(row, { minLength: 1, maxLength: 3 }));

describe('titles are those of jest-each', () => {
  test('for rows of arrays', () => {
    agreesWithJest(rowsOf(fc.array(value, { maxLength: 4 })), printfTitle);
  });

  test('for one column', () => {
    agreesWithJest(rowsOf(value), fc.oneof(printfTitle, variableTitle));
  });

  test('for rows of objects', () => {
    agreesWithJest(rowsOf(fc.dictionary(key, value, { maxKeys: 3 })), variableTitle);
  });

  test('for tagged templates', () => {
    const table = fc
      .tuple(fc.uniqueArray(key, { minLength: 1, maxLength: 3 }), fc.array(value, { maxLength: 6 }))
      .map(([headings, cells]) => {
        const texts = [`\n  ${headings.join(' | ')}\n  `, ...cells.map(() => ' | ')];
        return [Object.assign(texts, { raw: texts }), ...cells];
      });
    agreesWithJest(table, variableTitle);
  });
});
