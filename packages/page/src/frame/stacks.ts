import { mapStacks } from '@quipt/runner/internal';
import { transformer } from '../host/sources';
import { scriptAt } from './scripts';

type Site = NodeJS.CallSite & { toString(): string };

/** A call site as Node would give it: with a path, and with the lines of the module's code. */
function asInNode(site: Site): Site {
  const url = site.getScriptNameOrSourceURL();
  const script = url ? scriptAt(url) : undefined;
  const [line, column] = [site.getLineNumber(), site.getColumnNumber()];
  if (!script || !line) return site;
  const { filename, lineOffset } = script;
  const place = `${filename}:${line + lineOffset}:`;
  const text = site.toString().replace(`${url}:${line}:`, () => place);
  return {
    getFileName: () => filename,
    getLineNumber: () => line + lineOffset,
    getColumnNumber: () => column,
    // V8 names a module's function after the property that hands it over.
    toString: () => text.replace(/\$quiptScript(?: \[as \w+\])?/, '<anonymous>'),
  } as Site;
}

/** Makes the stacks of the top page's errors show paths and source positions. */
export function mapPageStacks(): void {
  Reflect.deleteProperty(Error, 'prepareStackTrace');
  mapStacks((path) => (path.startsWith('http:') ? undefined : transformer.sourceMap(path)));
  const prepare = Reflect.get(Error, 'prepareStackTrace') as (
    error: Error,
    sites: Site[],
  ) => unknown;
  Error.prepareStackTrace = (error, sites) => prepare(error, sites.map(asInNode));
}

/** The same for a frame. Each realm has its own hook. */
export function mapFrameStacks(window: typeof globalThis): void {
  Object.defineProperty(window.Error, 'prepareStackTrace', {
    value: Reflect.get(Error, 'prepareStackTrace'),
    configurable: true,
    writable: true,
  });
  window.Error.stackTraceLimit = Error.stackTraceLimit;
}
