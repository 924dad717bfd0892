import type { FileResult, PackedCoverage } from '@quipt/protocol';
import type { FileCoverageData } from 'istanbul-lib-coverage';

/** The part of a file's Istanbul data that is the same in every run of it. */
type Layout = Pick<FileCoverageData, 'statementMap' | 'fnMap' | 'branchMap'>;

/** Rebuilds Istanbul's data. The counts run through statements, functions, then branches' arms. */
export function unpack(path: string, { layout, counts }: PackedCoverage): FileCoverageData {
  const maps = JSON.parse(layout) as Layout;
  let next = 0;
  const take = () => counts[next++] ?? 0;
  const counters = <Entry, Count>(map: Record<string, Entry>, count: (entry: Entry) => Count) =>
    Object.fromEntries(Object.entries(map).map(([key, entry]) => [key, count(entry)]));
  return {
    path,
    ...maps,
    s: counters(maps.statementMap, take),
    f: counters(maps.fnMap, take),
    b: counters(maps.branchMap, ({ locations }) => locations.map(take)),
  };
}

/** A result as Jest's reporters expect it, with Istanbul's objects. They are made only if read. */
export function withIstanbulCoverage(result: FileResult): FileResult {
  const { coverage: packed } = result;
  if (!packed) return result;
  let unpacked: Record<string, FileCoverageData> | undefined;
  const get = () =>
    (unpacked ??= Object.fromEntries(
      Object.entries(packed).map(([path, file]) => [path, unpack(path, file)]),
    ));
  return new Proxy(result, {
    get: (target, key): unknown => (key === 'coverage' ? get() : Reflect.get(target, key)),
  });
}
