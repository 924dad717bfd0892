import { Project } from './support/project';

const TYPES = `
  export enum Text { A = 'a' }
  export enum Count { A, B = 1 << 2 }
  export enum Mixed { A = 1, B = 'b' }
  export interface Callback { (): void }
  export type Id = string & { brand: true };
  export type Ids = readonly Id[];
  export type Mode = 'on' | Text | null;
  export type Relation<T> = T;
  export type Moment = Date;
  export type Loop = Loop;`;

function create(source: string, compilerOptions: object = {}): Project {
  return new Project(
    {
      'tsconfig.json': {
        compilerOptions: {
          experimentalDecorators: true,
          emitDecoratorMetadata: true,
          strict: false,
          ...compilerOptions,
        },
      },
      'types.ts': TYPES,
      'index.ts': "export * from './types';",
      'a.ts': source,
    },
    { transform: [['\\.ts$', 'ts-jest', {}]] },
  );
}

async function metadataOf(type: string, compilerOptions?: object): Promise<unknown> {
  const source = `
    import { Text, Count, Mixed, Callback, Id, Ids, Mode, Relation, Moment, Loop } from './index';
    import * as all from './index';
    export let found;
    Reflect.metadata = (_, value) => { found = value.name };
    class User {}
    try { class A { @(() => {}) field: ${type} } } finally { delete Reflect.metadata }`;
  const imports = { './index': { Text: { A: 'a' } } };
  return ((await create(source, compilerOptions).run('a.ts', imports)) as { found: string }).found;
}

test.each([
  ['Text', 'String'],
  ['Count', 'Number'],
  ['Mixed', 'Object'],
  ['Mixed.B', 'String'],
  ['all.Text', 'String'],
  ['Text | null', 'String'],
  ['Text | Count', 'Object'],
  ['Callback', 'Function'],
  ['Id', 'String'],
  ['Ids', 'Array'],
  ['Mode', 'String'],
  ['Relation<User>', 'Object'],
  ['Moment', 'Object'],
  ['Loop', 'Object'],
  ['User | null', 'User'],
])("without ts-jest installed, the metadata for %s is tsc's: %s", async (type, expected) => {
  expect(await metadataOf(type)).toBe(expected);
});

test.each([
  ['Mode', { strict: true }],
  ['User | null', { strict: true }],
  ['Text', { isolatedModules: true }],
  ['all.Text', { isolatedModules: true }],
])('the metadata for %s under %j is Object', async (type, compilerOptions) => {
  expect(await metadataOf(type, compilerOptions)).toBe('Object');
});

test('an assigned static field keeps its decorators and its value', async () => {
  const project = create(`
    export const seen = [];
    const note = (target, name) => { seen.push([name, target[name]]) };
    class A { @note static readonly one: () => void = 1; @note static ['two'] = 2 }`);
  expect(await project.run('a.ts')).toEqual({
    seen: [
      ['one', 1],
      ['two', 2],
    ],
  });
});

test('a package that only gives types through `export =` is not loaded', async () => {
  const project = create(`
    import { Request, Web } from 'web';
    export const found = [];
    Reflect.metadata = (_, value) => { found.push(value.name) };
    try { class A { @(() => {}) a: Request; @(() => {}) b: Web.Upload.File } }
    finally { delete Reflect.metadata }`);
  project.write({
    'node_modules/@types/web/index.d.ts':
      'declare function e(): void; declare namespace e { interface Request {} interface Web {} } export = e;',
  });
  expect(await project.run('a.ts')).toEqual({ found: ['Object', 'Object'] });
});
