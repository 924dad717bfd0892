import { printBriefly } from '../print';

/** Literal text, or the path of keys to a value. */
type Part = string | string[];

/** Prepares a title with `$name`, `$a.b.c` and `$#` once, to be filled for many rows. */
export function compileVariables(title: string): (row: object, index: number) => string {
  let names: string[] = [];
  let parts: Part[] = [title];
  return (row, index) => {
    // Only a row's own keys are variables, and the rows of a table nearly always share them.
    const keys = Object.keys(row);
    if (keys.length !== names.length || keys.some((key, at) => key !== names[at])) {
      names = keys;
      parts = parse(title, names);
    }
    const pieces = parts.map((part) => (typeof part === 'string' ? part : show(follow(row, part))));
    return pieces.join('').replace('$#', String(index));
  };
}

function parse(title: string, names: string[]): Part[] {
  if (names.length === 0) return [title];
  const anyName = names.map((name) => name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|');
  return title
    .split(new RegExp(`\\$((?:${anyName})[.\\w]*)`))
    .map((part, at) => (at % 2 === 0 ? part : part.split('.')));
}

/** As in Jest, a path that leads nowhere gives the last value on its way. */
function follow(row: object, path: string[]): unknown {
  let value: unknown = row;
  for (const key of path) {
    if (value == null || key === '' || !Object.hasOwn(value, key)) break;
    value = (value as Record<string, unknown>)[key];
  }
  return value;
}

function show(value: unknown): string {
  return Object(value) === value ? printBriefly(value) : String(value);
}
