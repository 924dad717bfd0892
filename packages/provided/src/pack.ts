import type { Node, Properties } from './format';

type Add = (value: unknown) => number;

const propertiesOf = (object: object, add: Add, names = Object.keys(object)): Properties =>
  names.map((name) => [name, add(Reflect.get(object, name))]);

function nodeOfObject(value: object, add: Add): Node {
  const type = Object.prototype.toString.call(value).slice(8, -1);
  if (ArrayBuffer.isView(value)) {
    const { length = value.byteLength } = value as { length?: number };
    // A small Buffer is a part of a pool, the rest of which differs from run to run.
    const isPart = value.byteLength < value.buffer.byteLength;
    const { buffer, byteOffset, byteLength } = value;
    return [
      'View',
      type,
      add(isPart ? buffer.slice(byteOffset, byteOffset + byteLength) : buffer),
      length,
    ];
  }
  switch (type) {
    case 'Object':
      return ['Object', propertiesOf(value, add)];
    case 'Array':
      return ['Array', propertiesOf(value, add), (value as unknown[]).length];
    case 'Error':
      return [
        'Error',
        propertiesOf(value, add, Object.getOwnPropertyNames(value)),
        (value as Error).name,
      ];
    case 'Set':
      return ['Set', [...(value as Set<unknown>)].map(add)];
    case 'Map':
      return [
        'Map',
        [...(value as Map<unknown, unknown>)].map(([key, each]): [number, number] => [
          add(key),
          add(each),
        ]),
      ];
    case 'RegExp':
      return ['RegExp', (value as RegExp).source, (value as RegExp).flags];
    case 'ArrayBuffer':
      return ['ArrayBuffer', Buffer.from(value as ArrayBuffer).toString('base64')];
    case 'Date':
      return ['Date', add(value.valueOf())];
    case 'BigInt':
    case 'Boolean':
    case 'Number':
    case 'String':
      return ['Boxed', add(value.valueOf())];
  }
  throw new TypeError(`a ${type} cannot leave its process.`);
}

function nodeOf(value: unknown, add: Add): Node {
  if (value === undefined) return ['undefined'];
  if (typeof value === 'number') return ['number', Object.is(value, -0) ? '-0' : String(value)];
  if (typeof value === 'bigint') return ['bigint', String(value)];
  return typeof value === 'object' && value !== null ? nodeOfObject(value, add) : (value as Node);
}

/** Turns what `structuredClone` has returned into text. Equal values give equal text. */
export function pack(root: unknown): string {
  const values = [root];
  const indexes = new Map([[root, 0]]);
  const add: Add = (value) => {
    if (typeof value !== 'object') return values.push(value) - 1;
    if (!indexes.has(value)) indexes.set(value, values.push(value) - 1);
    return indexes.get(value)!;
  };
  const nodes: Node[] = [];
  // The list grows while it is read.
  for (const value of values) nodes.push(nodeOf(value, add));
  return JSON.stringify(nodes);
}
