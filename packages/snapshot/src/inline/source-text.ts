import type { Place } from '@quipt/stack';
import { findMethodCalls, type MethodCall } from './calls';

/** One version of a source file, with its method calls. */
export class SourceText {
  readonly calls: MethodCall[];
  #lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.calls = findMethodCalls(path, text);
  }

  /** Whether both have the same method calls in the same order, so that an index means one call. */
  hasCallsOf({ calls }: SourceText): boolean {
    return (
      calls.length === this.calls.length &&
      calls.every(({ name }, index) => name === this.calls[index]!.name)
    );
  }

  /**
   * The call that a frame means, if it is one that `accepts`. V8 points at the method's name, and
   * a source map may point anywhere in the callee before that.
   */
  callAt({ line, column }: Place, accepts: (call: MethodCall) => boolean): MethodCall | undefined {
    const { calls, text } = this;
    this.#lineStarts ??= [0].concat(
      Array.from(text.matchAll(/\r\n|[\n\r\u2028\u2029]/g), (end) => end.index + end[0].length),
    );
    const offset = (this.#lineStarts[line - 1] ?? Infinity) + column - 1;
    let [first, beyond] = [0, calls.length];
    while (first < beyond) {
      const middle = (first + beyond) >>> 1;
      if (calls[middle]!.nameEnd < offset) first = middle + 1;
      else beyond = middle;
    }
    for (let index = first; index < calls.length; index++) {
      const call = calls[index]!;
      if (call.start <= offset && accepts(call)) return call;
      if (call.nameStart <= offset) break;
    }
    return undefined;
  }

  /** The error for a snapshot that cannot go into one of the calls. */
  refusal(call: MethodCall, cause: string): Error {
    const line = this.text.slice(0, call.nameStart).split('\n').length;
    return new Error(`Cannot write the inline snapshot at ${this.path}:${line}. ${cause}`);
  }
}
