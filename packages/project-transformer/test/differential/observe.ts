import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { types } from 'node:util';
import { runInThisContext } from 'node:vm';
import { runLowered } from '@quipt/link/node';
import type { Transformer } from '../../src';

/** The programs run outside this test's own realm. */
const realm = runInThisContext('globalThis');

const tslib = {};
runInThisContext(`(module) => { ${readFileSync(require.resolve('tslib'), 'utf8')}\n}`)({
  exports: tslib,
});

const isObject = (value: unknown): value is Record<PropertyKey, any> => Object(value) === value;

/** All that a test could tell about a value, but for a function's text and the wording of errors. */
function show(value: unknown, depth = 0): string {
  if (!isObject(value))
    return Object.is(value, -0) ? '-0' : `${typeof value} ${JSON.stringify(String(value))}`;
  if (Object.prototype.toString.call(value) === '[object Error]') return value.name;
  if (types.isPromise(value)) return 'promise';
  if (depth > 3) return '…';
  // That exports can be replaced, whichever compiler made them, is a listed difference.
  if (value.__esModule && depth > 0) return show({ ...value, __esModule: undefined }, depth);
  const properties = Reflect.ownKeys(value).flatMap((key) => {
    const { enumerable, get, value: held } = Object.getOwnPropertyDescriptor(value, key)!;
    if (key === 'constructor' || key === 'prototype') return [key];
    return `${enumerable ? '' : '~'}${String(key)}: ${get ? 'getter' : show(held, depth + 1)}`;
  });
  const parent = Object.getPrototypeOf(value);
  const inherited = parent && Object.keys(parent);
  if (typeof value === 'function') properties.sort();
  return `${parent?.constructor?.name}(${inherited}) { ${properties.join(', ')} }`;
}

/** Where an element was written is not part of what it is. */
const element =
  (maker: string) =>
  (type: unknown, props: Record<string, unknown> | null, ...rest: unknown[]) => {
    const { __self, __source, ...own } = props ?? {};
    const others = maker.endsWith('DEV') ? rest.slice(0, 2) : rest;
    return [
      maker,
      type,
      props && Object.keys(Object.getPrototypeOf(props)),
      props && own,
      ...others,
    ];
  };

const library = (name: string) => ({
  Fragment: 'Fragment',
  ...Object.fromEntries(
    ['createElement', 'jsx', 'jsxs', 'jsxDEV'].map((maker) => [maker, element(`${name} ${maker}`)]),
  ),
});

/** Runs a file in a small registry, and lists what it noted and exported. */
export async function observe(transformer: Transformer, main: string): Promise<string[]> {
  const notes: string[] = [];
  const note = (...values: unknown[]) => void notes.push(values.map((each) => show(each)).join());
  const attempt = (work: () => unknown) => {
    try {
      note(work());
    } catch (error) {
      note('threw', error);
    }
  };
  const ticks = (count = 0): unknown =>
    count < 8 && realm.Promise.resolve().then(() => (note(`tick ${count}`), ticks(count + 1)));

  const factories = new Map<string, (() => unknown) | undefined>();
  const mock = (name: string, factory?: () => unknown) => {
    note('mock', name);
    factories.set(name, factory);
  };
  const jest = { mock, unmock: mock, doMock: mock };
  const modules = new Map<string, { exports: any }>();

  function load(specifier: string): unknown {
    if (factories.has(specifier)) return factories.get(specifier)?.() ?? {};
    if (specifier === '@jest/globals') return { jest };
    if (specifier === 'tslib') return tslib;
    if (/^p?react\b/.test(specifier)) return library(specifier);
    const name = /^\.\/(main|other)$/.exec(specifier)?.[1];
    if (!name) return { a: specifier };
    const filename =
      name === 'main' ? main : join(dirname(main), `other.${/\.(.s)x?$/.exec(main)![1]}`);
    if (!modules.has(name)) {
      const module = { exports: {} };
      modules.set(name, module);
      const require = Object.assign((each: string) => load(each), { resolve: String });
      void runLowered(transformer.transform(filename), { filename, module, require });
    }
    return modules.get(name)!.exports;
  }

  const globals = {
    ...{ note, attempt, ticks, jest },
    ...{ React: library('React'), Preact: library('Preact'), h: element('h'), Fragment: 'F' },
  };
  Object.assign(realm, globals);
  Object.assign(realm.Reflect, {
    metadata: (key: string, value: unknown) => () => note(key, value),
  });
  try {
    attempt(() => {
      const exports = load('./main') as Record<string, unknown>;
      return [exports.__esModule, { ...exports }];
    });
    await new Promise(setImmediate);
    return notes;
  } finally {
    for (const name of Object.keys(globals)) Reflect.deleteProperty(realm, name);
    Reflect.deleteProperty(realm.Reflect, 'metadata');
  }
}
