import type { Node, Properties } from './format';

type Constructor = new (...args: unknown[]) => object;

/** The value of a packed text, made of `global`'s own classes so that `instanceof` holds there. */
export function unpack(text: string, global: object): unknown {
  const nodes = JSON.parse(text) as Node[];
  const values = new Map<number, unknown>();
  const make = (type: string, ...args: unknown[]): object =>
    new (Reflect.get(global, type) as Constructor)(...args);

  /** Containers start empty and are filled later, since they may hold themselves. */
  function create(node: Node): unknown {
    if (!Array.isArray(node)) return node;
    switch (node[0]) {
      case 'undefined':
        return undefined;
      case 'number':
        return Number(node[1]);
      case 'bigint':
        return BigInt(node[1]);
      case 'Boxed':
        return make('Object', valueAt(node[1]));
      case 'Date':
        return make('Date', valueAt(node[1]));
      case 'RegExp':
        return make('RegExp', node[1], node[2]);
      case 'ArrayBuffer': {
        const bytes = Uint8Array.from(atob(node[1]), (each) => each.charCodeAt(0));
        const buffer = make('ArrayBuffer', bytes.length) as ArrayBuffer;
        new Uint8Array(buffer).set(bytes);
        return buffer;
      }
      case 'View':
        return make(node[1], valueAt(node[2]), 0, node[3]);
      case 'Array':
        return make('Array', node[2]);
      case 'Error':
        return make(node[2].endsWith('Error') && node[2] in global ? node[2] : 'Error');
      default:
        return make(node[0]);
    }
  }

  function valueAt(index: number): unknown {
    if (!values.has(index)) values.set(index, create(nodes[index] as Node));
    return values.get(index);
  }

  function define(object: unknown, properties: Properties, enumerable: boolean): void {
    for (const [name, index] of properties) {
      const value = valueAt(index);
      Object.defineProperty(object, name, {
        value,
        enumerable,
        configurable: true,
        writable: true,
      });
    }
  }

  nodes.forEach((node, index) => {
    if (!Array.isArray(node)) return;
    const value = valueAt(index);
    if (node[0] === 'Set') for (const each of node[1]) (value as Set<unknown>).add(valueAt(each));
    else if (node[0] === 'Map') {
      for (const [key, each] of node[1])
        (value as Map<unknown, unknown>).set(valueAt(key), valueAt(each));
    } else if (node[0] === 'Object' || node[0] === 'Array' || node[0] === 'Error') {
      define(value, node[1], node[0] !== 'Error');
    }
  });
  return valueAt(0);
}
