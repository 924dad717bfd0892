import type MagicString from 'magic-string';
import { toTemplate } from '../file/literal';
import { lastLiteral, valueOf, type MethodCall } from './calls';
import { indentSnapshot, unindentSnapshot } from './indent';
import type { SourceText } from './source-text';

/** The whitespace before a snapshot's closing backtick, and one more level of it. */
export type Layout = (lineStart: string) => { margin: string; step: string };

const followTheLine: Layout = (lineStart) => {
  const margin = /^[ \t]*/.exec(lineStart)![0];
  return { margin, step: margin.startsWith('\t') ? '\t' : '  ' };
};

const TWO_VALUES =
  'Multiple inline snapshots for the same call are not supported. It ran with different values: use toMatchSnapshot() there.';
const BUILT_IN = /^to(Match|ThrowErrorMatching)InlineSnapshot$/;

const squeeze = (text: string): string => text.replace(/\s+/g, '');

/** The snapshots that are to go into the calls of one source. */
export class SourceEdit {
  /** By the index of the call. `argument` is the index that the snapshot has, or is to have. */
  readonly #snapshots = new Map<number, { value: string; argument: number }>();

  /** @param ran The text that the calls ran from. */
  constructor(readonly ran: SourceText) {}

  /** Plans a snapshot for a call, in place of the `previous` one that the matcher was given. */
  assign(call: MethodCall, value: string, previous: string | undefined): void {
    if ((this.#snapshots.get(call.index)?.value ?? value) !== value) {
      throw this.ran.refusal(call, TWO_VALUES);
    }
    const argument = previous === undefined ? this.#nextIndex(call) : this.#indexOf(call, previous);
    this.#snapshots.set(call.index, { value, argument });
  }

  /** Throws if a later text has a snapshot in one of the calls that is neither the old nor ours. */
  assertUncontested(later: SourceText): void {
    for (const [index, { value, argument }] of this.#snapshots) {
      const [old, found] = [this.ran, later].map(({ calls }) => {
        const text = valueOf(calls[index]!.args[argument]);
        return text && unindentSnapshot(text);
      });
      if (found !== old && found !== value) throw later.refusal(later.calls[index]!, TWO_VALUES);
    }
  }

  /** A text that has the same calls, with the snapshots in them. */
  apply({ text, calls }: SourceText, eol: string, layout: Layout = followTheLine): string {
    const Editor = (require('magic-string') as { default: typeof MagicString }).default;
    const editor = new Editor(text);
    // In order, since the editor searches from its last edit.
    for (const [index, { value, argument }] of [...this.#snapshots].sort(([a], [b]) => a - b)) {
      const { args, start, end } = calls[index]!;
      const { margin, step } = layout(text.slice(text.lastIndexOf('\n', start) + 1, start));
      const literal = toTemplate(indentSnapshot(value, margin, step)).replaceAll('\n', eol);
      const [old, last] = [args[argument], args.at(-1)];
      if (old) editor.overwrite(old.start, old.end, literal);
      else if (last) editor.appendLeft(last.end, `, ${literal}`);
      else editor.appendLeft(end - 1, literal);
    }
    return editor.toString();
  }

  #indexOf(call: MethodCall, previous: string): number {
    const literal = lastLiteral(call);
    if (!literal) {
      throw this.ran.refusal(call, 'Its snapshot is not a string literal: update it by hand.');
    }
    // A custom matcher may pass on something other than what it was given.
    if (BUILT_IN.test(call.name) && squeeze(valueOf(literal) ?? previous) !== squeeze(previous)) {
      throw this.#notTheCall(call);
    }
    return call.args.indexOf(literal);
  }

  #nextIndex(call: MethodCall): number {
    const { name, args } = call;
    const isPassedOn =
      args.some(({ type }) => type === 'SpreadElement') ||
      (name === 'toThrowErrorMatchingInlineSnapshot' && args.length > 0 && !lastLiteral(call));
    if (isPassedOn) {
      throw this.ran.refusal(call, 'Its snapshot comes from elsewhere: write it by hand.');
    }
    if (BUILT_IN.test(name) && lastLiteral(call)) throw this.#notTheCall(call);
    return args.length;
  }

  #notTheCall(call: MethodCall): Error {
    const cause = "It is not the call that ran. Is the source map of the file's transformer wrong?";
    return this.ran.refusal(call, cause);
  }
}
