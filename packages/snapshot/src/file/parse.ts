import { CONFLICT, damageError, findConflictMarker } from './damage';
import { unescapeLiteral } from './literal';

export interface Entry {
  key: string;
  value: string;
  /** Where the value's literal starts in the file's text. */
  offset: number;
}

const TRIVIA = /(?:\s+|\/\/.*|\/\*[^]*?\*\/|;|(['"])use strict\1)*/y;
const STOPS: Record<string, RegExp | undefined> = {
  '`': /[`\\]|\$\{/g,
  '"': /["\\\n]/g,
  "'": /['\\\n]/g,
};

/** Reads `exports[key] = value;` statements, and comments. Nothing is ever evaluated. */
class Parser {
  #offset = 0;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  entries(): Entry[] {
    const entries: Entry[] = [];
    while (this.#skipTrivia() < this.text.length) {
      this.#expect('exports');
      this.#expect('[');
      const key = this.#string();
      this.#expect(']');
      this.#expect('=');
      const offset = this.#skipTrivia();
      entries.push({ key, value: this.#string(), offset });
    }
    return entries;
  }

  #skipTrivia(): number {
    TRIVIA.lastIndex = this.#offset;
    TRIVIA.test(this.text);
    return (this.#offset = TRIVIA.lastIndex);
  }

  #expect(token: string): void {
    if (!this.text.startsWith(token, this.#skipTrivia())) this.#fail(`Expected "${token}".`);
    this.#offset += token.length;
  }

  #string(): string {
    const start = this.#skipTrivia();
    const quote = this.text.charAt(start);
    const stops = STOPS[quote] ?? this.#fail('Expected a string.');
    stops.lastIndex = start + 1;
    let stop = stops.exec(this.text);
    for (; stop?.[0] === '\\'; stop = stops.exec(this.text)) stops.lastIndex++;
    if (stop?.[0] === '${') this.#fail('A snapshot cannot hold code: write "\\${".', stop.index);
    if (stop?.[0] !== quote) this.#fail('This string never ends.');
    try {
      const value = unescapeLiteral(this.text.slice(start + 1, stop.index));
      this.#offset = stop.index + 1;
      return value;
    } catch {
      this.#fail('This string holds an invalid escape sequence.');
    }
  }

  /** A conflict can derail parsing far from its marker, which is the better place to name. */
  #fail(cause: string, offset = this.#offset): never {
    const marker = findConflictMarker(this.text);
    throw marker === -1
      ? damageError(this.path, this.text, offset, cause)
      : damageError(this.path, this.text, marker, CONFLICT);
  }
}

/** The entries of a snapshot file's text, in order. Throws, with the place, if it is damaged. */
export const parseEntries = (text: string, path: string): Entry[] =>
  new Parser(path, text).entries();
