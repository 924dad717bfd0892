import type MagicString from 'magic-string';
import type { Node, Program } from 'oxc-parser';
import type { Interop } from '@quipt/link';
import type { Dialect, LowerOptions } from '../options';
import { isInStatementList } from '../syntax/nodes';
import { errorAt, parse } from '../syntax/parse';
import { Survey } from '../syntax/survey';

export const quote = (text: string): string => JSON.stringify(text);

/** `object.name`, or `object["name"]` where the name is no identifier. */
export const member = (object: string, name: string): string =>
  /^[a-z_$][\w$]*$/i.test(name) ? `${object}.${name}` : `${object}[${quote(name)}]`;

/** A file being rewritten: its tree, what is known about it, and the edits so far. */
export class Draft {
  readonly program: Program;
  readonly isModule: boolean;
  readonly facts: Survey;
  readonly text: MagicString;
  readonly interop: Interop;
  readonly dialect: Dialect;

  constructor(
    readonly code: string,
    readonly options: LowerOptions,
  ) {
    const { default: Text } = require('magic-string') as typeof import('magic-string');
    ({ program: this.program, isModule: this.isModule } = parse(code, options.filename));
    this.facts = new Survey(this.program);
    this.text = new Text(code);
    this.interop = options.interop ?? 'babel';
    // tsc's habits come with its CommonJS output. It leaves a real ES module as it is.
    const isLeftAlone = options.dialect === 'tsc' && this.interop === 'node';
    this.dialect = isLeftAlone ? 'swc' : (options.dialect ?? 'swc');
    if (this.isModule && code.startsWith('#!')) this.text.update(0, 2, '//');
  }

  /** A variable name like `wish` that the file does not use. */
  freshName(wish: string): string {
    let name = wish;
    for (let suffix = 2; this.facts.names.has(name); suffix++) name = wish + suffix;
    this.facts.names.add(name);
    return name;
  }

  replace(node: Node, replacement: string): void {
    this.text.update(node.start, node.end, replacement);
  }

  /** Writes out the semicolon of a statement that ends with `node`, whose new end might run on. */
  terminate(node: Node): void {
    let statement = node;
    while (!isInStatementList(statement)) {
      if (statement.parent?.end !== node.end) return;
      statement = statement.parent;
    }
    if (this.code[node.end - 1] !== ';') this.text.appendLeft(node.end, ';');
  }

  error(Type: new (message: string) => Error, cause: string, node: Node): Error {
    const { code, options } = this;
    return errorAt(Type, cause, { filename: options.filename, code, offset: node.start });
  }
}
