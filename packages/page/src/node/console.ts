import { format, inspect } from './util';

/** Formats as Node's `Console` does, but prints a table as it would any object. */
export class Console {
  readonly #write: (text: string) => unknown;
  readonly #counts = new Map<string, number>();
  readonly #starts = new Map<string, number>();
  #indent = '';

  constructor({ stdout }: { stdout: { write(text: string): unknown } }) {
    this.#write = (text) => stdout.write(text);
  }

  readonly log = (...args: unknown[]): void =>
    void this.#write(`${format(...args).replace(/^/gm, this.#indent)}\n`);
  readonly debug = this.log;
  readonly dirxml = this.log;
  readonly error = this.log;
  readonly info = this.log;
  readonly warn = this.log;

  assert(condition: unknown, first?: unknown, ...rest: unknown[]): void {
    if (condition) return;
    if (typeof first === 'string') this.log(`Assertion failed: ${first}`, ...rest);
    else this.log('Assertion failed', ...(first === undefined ? [] : [first]), ...rest);
  }

  clear(): void {}

  count(label = 'default'): void {
    this.#counts.set(label, (this.#counts.get(label) ?? 0) + 1);
    this.log(`${label}: ${this.#counts.get(label)}`);
  }

  countReset(label = 'default'): void {
    this.#counts.delete(label);
  }

  dir(value: unknown, options?: object): void {
    this.log('%s', inspect(value, { customInspect: false, ...options }));
  }

  readonly group = (...label: unknown[]): void => {
    if (label.length > 0) this.log(...label);
    this.#indent += '  ';
  };
  readonly groupCollapsed = this.group;

  groupEnd(): void {
    this.#indent = this.#indent.slice(2);
  }

  table(data: unknown): void {
    this.log(data);
  }

  time(label = 'default'): void {
    this.#starts.set(label, performance.now());
  }

  timeEnd(label = 'default'): void {
    this.timeLog(label);
    this.#starts.delete(label);
  }

  timeLog(label = 'default', ...data: unknown[]): void {
    const start = this.#starts.get(label);
    if (start === undefined) return;
    this.log('%s: %sms', label, Number((performance.now() - start).toFixed(3)), ...data);
  }

  trace(...args: unknown[]): void {
    this.log('%s', args.length > 0 ? `Trace: ${format(...args)}` : 'Trace');
  }
}
