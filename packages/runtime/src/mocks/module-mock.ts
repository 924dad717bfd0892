import { ModuleLink, type LinkedModule } from '@quipt/link';
import { ModuleRecord } from '../loader/record';

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as { then?: unknown } | undefined)?.then === 'function';

/** An ES module whose exports come from a factory. An async one is like top-level `await`. */
export function createModuleMock(
  id: string,
  from: ModuleRecord,
  factory: () => unknown,
): LinkedModule {
  const record = new ModuleRecord(from.loader, id, from, true);
  const link = (record.link = new ModuleLink(record));
  const exports = link.declare();
  const adopt = (result: unknown) => {
    if (Object(result) !== result) {
      throw new TypeError(
        `The factory that mocks '${id}' must return an object of exports. It gave ${String(result)}.`,
      );
    }
    for (const [name, value] of Object.entries(result as object)) {
      if (name !== '__esModule') exports[name] = value;
    }
  };

  const result = factory();
  if (isThenable(result)) link.evaluate('async-module', async () => adopt(await result), []);
  else adopt(result);
  return record;
}
