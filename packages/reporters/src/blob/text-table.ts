/** Numbers distinct texts, so that one which recurs is held, and written, only once. */
export class TextTable {
  readonly texts: string[] = [];
  readonly #indexes = new Map<string, number>();

  indexOf(text: string): number {
    let index = this.#indexes.get(text);
    if (index === undefined) this.#indexes.set(text, (index = this.texts.push(text) - 1));
    return index;
  }

  /** The table's own copy of a text. */
  share(text: string): string {
    return this.texts[this.indexOf(text)] ?? text;
  }
}
