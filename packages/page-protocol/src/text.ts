const { deserialize, serialize } = require('@ungap/structured-clone') as {
  serialize(this: void, value: unknown, options: { lossy: boolean }): unknown;
  deserialize(this: void, records: unknown): unknown;
};

/** JSON has no spelling for NaN and the infinities. The library's records never have this key. */
interface Spelled {
  $number: string;
}

const spell = (_: string, value: unknown): unknown =>
  typeof value === 'number' && !Number.isFinite(value) ? { $number: String(value) } : value;

const read = (_: string, value: Partial<Spelled> | null): unknown =>
  value?.$number === undefined ? value : Number(value.$number);

/** Any value that can be cloned, as text. Functions and symbols are left out. */
export const toText = (value: unknown): string =>
  JSON.stringify(serialize(value, { lossy: true }), spell);

/** The value that {@link toText} was given. */
export const fromText = <Value>(text: string): Value =>
  deserialize(JSON.parse(text, text.includes('$number') ? read : undefined)) as Value;
