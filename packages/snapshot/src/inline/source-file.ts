import type MagicString from 'magic-string';
import { readTextFile, writeTextFile, type TextFile } from '@quipt/text-file';
import { toTemplate } from '../file/literal';
import { callAt, findMethodCalls, type MethodCall } from './calls';
import type { Frame } from './frames';
import { indentSnapshot } from './indent';

/** The whitespace before a snapshot's closing backtick, and one more level of it. */
export type Layout = (lineStart: string) => { margin: string; step: string };

const followTheLine: Layout = (lineStart) => {
  const margin = /^[ \t]*/.exec(lineStart)![0];
  return { margin, step: margin.startsWith('\t') ? '\t' : '  ' };
};

/** A source file, and the snapshots that are to go into its calls. */
export class SourceFile {
  readonly #saved: TextFile;
  #text: string;
  #calls: MethodCall[];
  /** By the index of the call, which neither our edits nor Prettier's change. */
  readonly #snapshots = new Map<number, { value: string; replaces: boolean }>();

  constructor(readonly path: string) {
    this.#saved = readTextFile(path);
    this.#text = this.#saved.text;
    this.#calls = findMethodCalls(path, this.#text);
  }

  get text(): string {
    return this.#text;
  }

  get eol(): TextFile['eol'] {
    return this.#saved.eol;
  }

  /** The call that a frame of the run points to. */
  callAt({ line, column }: Frame): MethodCall | undefined {
    const lineEnds = [...this.#text.matchAll(/\r\n|[\n\r\u2028\u2029]/g)];
    const previous = lineEnds[line - 2];
    if (line > 1 && !previous) return undefined;
    return callAt(this.#calls, (previous ? previous.index + previous[0].length : 0) + column - 1);
  }

  /** Plans a snapshot for a call. `replaces` says that its last argument is the old one. */
  assign(call: MethodCall, value: string, replaces: boolean): void {
    const index = this.#calls.indexOf(call);
    if ((this.#snapshots.get(index)?.value ?? value) !== value) {
      throw this.#refusal(
        call,
        'Multiple inline snapshots for the same call are not supported. It ran with different values: use toMatchSnapshot() there.',
      );
    }
    this.#snapshots.set(index, { value, replaces });
  }

  /** Puts the planned snapshots into the text. It may be repeated, with another layout. */
  insertSnapshots(layout: Layout = followTheLine): void {
    const Editor = (require('magic-string') as { default: typeof MagicString }).default;
    const editor = new Editor(this.#text);
    for (const [index, snapshot] of this.#snapshots) {
      const call = this.#calls[index]!;
      const lineStart = this.#text.slice(this.#text.lastIndexOf('\n', call.start) + 1, call.start);
      const { margin, step } = layout(lineStart);
      const literal = toTemplate(indentSnapshot(snapshot.value, margin, step));
      this.#edit(editor, call, literal.replaceAll('\n', this.eol), snapshot.replaces);
      snapshot.replaces = true;
    }
    this.#text = editor.toString();
  }

  /** Goes on with the same program in another format. */
  reformatAs(text: string): void {
    this.#text = text;
    this.#calls = findMethodCalls(this.path, text);
  }

  save(): void {
    writeTextFile(this.path, { text: this.#text, encoding: this.#saved.encoding });
  }

  #edit(editor: MagicString, call: MethodCall, literal: string, replaces: boolean): void {
    const last = call.args.at(-1);
    if (replaces) {
      const old = call.args.findLast(
        (node) =>
          node.type === 'TemplateLiteral' ||
          (node.type === 'Literal' && typeof node.value === 'string'),
      );
      if (!old)
        throw this.#refusal(call, 'Its snapshot is not a string literal: update it by hand.');
      editor.overwrite(old.start, old.end, literal);
    } else if (last) {
      editor.appendLeft(last.end, `, ${literal}`);
    } else {
      editor.appendLeft(call.end - 1, literal);
    }
  }

  #refusal(call: MethodCall, cause: string): Error {
    const line = this.#text.slice(0, call.nameStart).split('\n').length;
    return new Error(`Cannot write the inline snapshot at ${this.path}:${line}. ${cause}`);
  }
}
