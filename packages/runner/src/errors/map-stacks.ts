import { dirname, resolve } from 'node:path';
import type { EncodedSourceMap, TraceMap } from '@jridgewell/trace-mapping';
import { isQuiptFile } from '@quipt/build';

type Mapping = typeof import('@jridgewell/trace-mapping');
type Prepare = (error: Error, sites: NodeJS.CallSite[]) => unknown;

/** The path of a source that a file's map names. */
export const sourcePath = (file: string, source: string): string =>
  resolve(dirname(file), source.replace(/^file:\/\//, ''));

/** Drops Quipt's frames, with those of the built-ins that Quipt itself called. */
function usersFrames(sites: NodeJS.CallSite[]): NodeJS.CallSite[] {
  let isCallerOurs = false;
  const keep = (site: NodeJS.CallSite): boolean => {
    const file = site.getFileName();
    if (file && !file.startsWith('node:')) isCallerOurs = isQuiptFile(file);
    return !isCallerOurs;
  };
  return sites.toReversed().filter(keep).reverse();
}

/**
 * Makes every `error.stack` of this process, in any context, show source positions and none of
 * Quipt's frames (QUIPT_FULL_STACKS=1 keeps them). V8 asks only when a stack is read, so no map
 * is loaded before then. Returns the way to undo it.
 */
export function mapStacks(sourceMapOf: (path: string) => EncodedSourceMap | undefined): () => void {
  const previous = Reflect.get(Error, 'prepareStackTrace') as Prepare | undefined;
  const { stackTraceLimit } = Error;
  const keepsAll = process.env.QUIPT_FULL_STACKS === '1';
  const traced = new WeakMap<EncodedSourceMap, TraceMap>();

  function sourcePlace(file: string, line: number, column: number): string | undefined {
    const encoded = sourceMapOf(file);
    if (!encoded) return undefined;
    const { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } =
      require('@jridgewell/trace-mapping') as Mapping;
    const map = traced.get(encoded) ?? new TraceMap(encoded);
    traced.set(encoded, map);
    const at = { line, column: column - 1 };
    const before = originalPositionFor(map, at);
    // The last line of a template has no mapping until the template ends.
    const found =
      before.line === null ? originalPositionFor(map, { ...at, bias: LEAST_UPPER_BOUND }) : before;
    if (found.line === null) return undefined;
    const source = found.source ? sourcePath(file, found.source) : file;
    return `${source}:${found.line}:${found.column + 1}`;
  }

  function formatFrame(site: NodeJS.CallSite & { toString(): string }): string {
    const text = `\n    at ${site.toString()}`;
    const [file, line, column] = [site.getFileName(), site.getLineNumber(), site.getColumnNumber()];
    if (!file || !line || !column) return text;
    try {
      const place = sourcePlace(file, line, column);
      return place ? text.replace(`${file}:${line}:${column}`, () => place) : text;
    } catch {
      // A bad source map must not hide the error that is being printed.
      return text;
    }
  }

  Error.prepareStackTrace = (error, sites) => {
    let heading = 'Error';
    try {
      heading = String(previous ? previous(error, []) : Error.prototype.toString.call(error));
    } catch {
      // Its name or message is a getter that throws.
    }
    return heading + (keepsAll ? sites : usersFrames(sites)).map(formatFrame).join('');
  };
  Error.stackTraceLimit = 100;
  return () => Object.assign(Error, { prepareStackTrace: previous, stackTraceLimit });
}
