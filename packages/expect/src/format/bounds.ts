import { types } from 'node:util';
import type { Config, NewPlugin, Printer, Refs } from 'pretty-format';

/** A string longer than this is cut short when printed. */
export const MAX_STRING = 20_000;
/** No more values than this are visited to print one. */
const MAX_VALUES = 50_000;
/** Nor are more characters of its strings printed. */
const MAX_CHARACTERS = 1_000_000;
const MAX_DEPTH = 200;

/** The start of a string that is too long to show, with the length of the rest. */
export function clip(text: string, length = MAX_STRING): string {
  if (text.length <= length) return text;
  return `${text.slice(0, Math.min(length, 1000))}… (${text.length} characters)`;
}

/** Thrown out of pretty-format when a value proves too big. */
export class TooBig extends Error {
  // pretty-format lets errors of this name through.
  override name = 'PrettyFormatPluginError';
}

/** A plugin that prints nothing, but gives up once it has seen too much. Use it for one value. */
export function budget(maxValues = MAX_VALUES): NewPlugin & { isSpent: boolean } {
  let values = 0;
  let characters = 0;
  const plugin = {
    isSpent: false,
    test(value: unknown) {
      if (typeof value === 'string') characters += value.length;
      plugin.isSpent ||= ++values > maxValues || characters > MAX_CHARACTERS;
      return plugin.isSpent;
    },
    serialize(): string {
      throw new TooBig();
    },
  };
  return plugin;
}

/** A plugin that shortens the values whose printing pretty-format cannot bound by itself. */
export const clipping: NewPlugin = {
  test(value: unknown) {
    if (typeof value === 'string') return value.length > MAX_STRING;
    if (types.isNativeError(value)) return String(value.message).length > MAX_STRING;
    return (
      (types.isAnyArrayBuffer(value) || types.isDataView(value) || Buffer.isBuffer(value)) &&
      value.byteLength > MAX_VALUES
    );
  },
  serialize(
    value: string | Error | ArrayBuffer,
    config: Config,
    indentation: string,
    depth: number,
    refs: Refs,
    print: Printer,
  ) {
    if (typeof value === 'string') return print(clip(value), config, indentation, depth, refs);
    if ('message' in value) return `[${value.name}: ${clip(value.message)}]`;
    return `[${value.constructor.name} of ${value.byteLength} bytes]`;
  },
};

/**
 * Whether a value is too big, too deep or too hostile to print whole. This reads data properties
 * only, so it runs no getter, and it stops as soon as it knows.
 */
export function isHuge(root: unknown): boolean {
  let values = 0;
  let characters = 0;
  const enclosing = new Set<unknown>();

  function exceeds(value: unknown): boolean {
    if (typeof value === 'string') characters += value.length;
    if (++values > MAX_VALUES || characters > MAX_CHARACTERS) return true;
    if (typeof value !== 'object' || value === null || enclosing.has(value)) return false;
    if (enclosing.size > MAX_DEPTH || sizeOf(value) > MAX_VALUES) return true;
    enclosing.add(value);
    const result = childrenOf(value).some(exceeds);
    enclosing.delete(value);
    return result;
  }

  try {
    return exceeds(root);
  } catch {
    return true;
  }
}

function sizeOf(value: object): number {
  if (Array.isArray(value) || types.isTypedArray(value)) return value.length;
  if (types.isAnyArrayBuffer(value) || types.isDataView(value)) return value.byteLength;
  return types.isMap(value) || types.isSet(value) ? value.size : 0;
}

function childrenOf(value: object): unknown[] {
  if (types.isMap(value)) return [...value].flat();
  if (types.isSet(value) || types.isTypedArray(value)) return [...value];
  if (types.isNativeError(value)) return [value.message];
  // These print as markup or JSON, not as the web of objects behind them.
  if ('nodeType' in value || 'toJSON' in value || '_owner' in value) return [];
  return Object.keys(value).map(
    (key): unknown => Object.getOwnPropertyDescriptor(value, key)?.value,
  );
}
