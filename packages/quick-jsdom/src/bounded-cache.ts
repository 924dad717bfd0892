/** Remembers what was made for a text. It starts afresh when full, so a long run cannot grow it. */
export class BoundedCache<Value extends object> {
  readonly #values = new Map<string, Value>();

  constructor(private readonly limit: number) {}

  find(key: string): Value | undefined {
    return this.#values.get(key);
  }

  get(key: string, make: (key: string) => Value): Value {
    let value = this.#values.get(key);
    if (!value) {
      if (this.#values.size >= this.limit) this.#values.clear();
      this.#values.set(key, (value = make(key)));
    }
    return value;
  }
}
