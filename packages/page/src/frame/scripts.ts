import { askSources } from '../host/ask';
import { pathToFileURL } from '../node/url';

export interface ScriptOptions {
  filename: string;
  /** Added to the source's line numbers, to give those of the file's code. */
  lineOffset: number;
}

/** How a script hands over its value. It is there only for that moment. */
const RESULT = '$quiptScript';
/** The parameters of a module's function, which is the first line of its source. */
const PARAMETERS = /^.*?\((.*)\)/;
const REDECLARED = /Identifier '(.+)' has already been declared|redeclaration of .* (\S+)$/;

const files = new Map<string, ScriptOptions>();
/** The same string each time, which spares the browser a copy. */
const texts = new WeakMap<ScriptOptions, string>();
let isDebugged = false;

/** Whether scripts carry their source maps, which only DevTools reads. */
export const offerSourceMaps = (value: boolean): void => void (isDebugged = value);

/** The file that a stack's URL stands for, and how the script's lines differ from its code's. */
export const scriptAt = (url: string): ScriptOptions | undefined => files.get(url);

function textOf(source: string, { filename, lineOffset }: ScriptOptions): string {
  const url = pathToFileURL(filename).href;
  files.set(url, { filename, lineOffset: lineOffset - 1 });
  // Nothing may follow the source, since V8's coverage finds the code by its distance from the end.
  const text = `//# sourceURL=${url}\nthis.${RESULT} = ${source}`;
  const map = isDebugged && askSources('debuggerMap', filename, String(1 - lineOffset));
  return map ? `${text}\n//# sourceMappingURL=${map}` : text;
}

let onFault: ((event: ErrorEvent) => void) | undefined;

/** Keeps a module's syntax error from the listeners of tests. Call it before any is added. */
export function interceptSyntaxErrors(window: Window): void {
  window.addEventListener('error', (event) => onFault?.(event), { capture: true });
}

/**
 * Unlike `eval`, a script element shares its compiled code with the same text in earlier frames.
 * Tests mock the DOM of their own realm, so this uses that of the top page.
 */
function insert(window: Window, text: string): ErrorEvent | undefined {
  const script = document.createElement.call(window.document, 'script');
  Reflect.set(Node.prototype, 'textContent', text, script);
  const parent = Reflect.get(Document.prototype, 'documentElement', window.document) as Node | null;
  let fault: ErrorEvent | undefined;
  onFault = (event) => {
    (fault = event).preventDefault();
    event.stopImmediatePropagation();
  };
  Node.prototype.appendChild.call(parent ?? window.document, script);
  onFault = undefined;
  Element.prototype.remove.call(script);
  return fault;
}

/** Evaluates the function of a module in a frame. */
export function runScript(window: Window, source: string, options: ScriptOptions): unknown {
  const text = texts.get(options) ?? textOf(source, options);
  texts.set(options, text);
  const fault = insert(window, text);
  if (Object.hasOwn(window, RESULT)) {
    const value: unknown = Reflect.get(window, RESULT);
    Reflect.deleteProperty(window, RESULT);
    return value;
  }

  const { filename, lineOffset } = options;
  if (!fault) throw new Error(`The page did not run ${filename}. Has a test closed it to scripts?`);
  // As in `const { jest } = require('@jest/globals')`: the module's own variable wins.
  const name = REDECLARED.exec(fault.message)?.slice(1).find(Boolean);
  const parameters = PARAMETERS.exec(source.slice(1))?.[1] ?? '';
  if (name && parameters.split(', ').includes(name)) {
    const renamed = parameters.split(', ').map((each) => (each === name ? `$${name}` : each));
    texts.delete(options);
    return runScript(
      window,
      source.replace(parameters, () => renamed.join(', ')),
      options,
    );
  }
  const reason = (fault.error as Error).message.replace(/^Failed to execute .*?': /, '');
  throw new SyntaxError(`${filename}:${fault.lineno + lineOffset - 1}: ${reason}`);
}
