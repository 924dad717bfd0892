import { captureSite, errorAt } from '@quipt/stack';
import { readArray } from './tables/array';
import { isTemplate, readTemplate } from './tables/template';
import type { Declare, DoneFn, Each, NameLike, Table } from './types';

type RowFn = (...args: unknown[]) => unknown;

/**
 * Makes the `.each` of a `test` or `describe` function. A malformed table is declared as one test
 * that fails with the reason.
 *
 * @param supportsDone Whether a callback with more parameters than its row has cells gets `done`.
 * @param passSite Whether `declare` gets a fourth argument: an error, shared by all the rows, whose
 * stack leads to the declaration.
 */
export function bind<Result = unknown>(
  declare: Declare,
  supportsDone = true,
  passSite = false,
): Each<Result> {
  return function each(source: unknown, ...cells: unknown[]) {
    const tableSite = captureSite(each);
    return function declareRows(name: NameLike, fn: RowFn, timeout?: number): void {
      const site = passSite ? captureSite(declareRows) : undefined;
      const title = typeof name === 'function' ? name.name : String(name);
      let table: Table;
      try {
        table = isTemplate(source) ? readTemplate(source, cells, title) : readArray(source, title);
      } catch (problem) {
        const fail = failWith(problem, tableSite) as never;
        if (site) declare(title, fail, undefined, site);
        else declare(title, fail);
        return;
      }
      // Each row fails when it is run, so that a skipped table needs no callback.
      if (typeof fn !== 'function') {
        fn = failWith(
          new TypeError('`.each` needs a callback function after the title.'),
          tableSite,
        );
      }
      table.titles.forEach((title, index) => {
        const args = table.rows[index]!;
        const body = (supportsDone && fn.length > args.length ? withDone : withRow)(fn, args);
        if (site) declare(title, body as never, timeout, site);
        else declare(title, body as never, timeout);
      });
    };
  } as Each<Result>;
}

function withRow(fn: RowFn, args: unknown[]): () => unknown {
  return () => fn(...args);
}

function withDone(fn: RowFn, args: unknown[]): (done: DoneFn) => unknown {
  return (done) => fn(...args, done);
}

/** The problem's own stack leads into this package; the table is what needs mending. */
function failWith(problem: unknown, site: Error): () => never {
  return () => {
    throw errorAt(site, (problem as Error | undefined)?.message ?? String(problem));
  };
}
