import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DiskView } from '@quipt/inputs';
import { Project, run } from './support/project';

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());

describe('a transformer', () => {
  const files = { 'a.ts': 'export const x = 1;' };

  test('writes once, and again for other content or options', async () => {
    const project = new Project({ 'a.js': 'module.exports = (function () { return !this })();' });
    const inodes = () => filesIn(project.config.cacheDirectory).map((path) => statSync(path).ino);
    expect(await project.run('a.js')).toBe(false);
    const written = inodes();
    await project.run('a.js');
    expect(inodes()).toEqual(written);
    expect(await project.write({ '.babelrc': { presets: ['@babel/env'] } }).run('a.js')).toBe(true);
    expect(await project.write({ 'a.js': 'module.exports = 2;' }).run('a.js')).toBe(2);
  });

  test('looks at a file again each time that its view is renewed', async () => {
    const [project, view] = [new Project(files), new DiskView()];
    const transformer = await project.transformer({ view });
    for (const x of [1, 22, 333]) {
      if (x > 1) project.write({ 'a.ts': `export const x = ${x};` });
      view.renew();
      expect(await run(transformer, project.path('a.ts'))).toEqual({ x });
      expect(await run(transformer, project.path('a.ts'))).toEqual({ x });
    }
  });

  test('remembers a file until it is invalidated', async () => {
    const project = new Project(files);
    const transformer = await project.transformer();
    const path = project.path('a.ts');
    await run(transformer, path);
    project.write({ 'a.ts': 'export const x = 2;' });
    expect(await run(transformer, path)).toEqual({ x: 1 });
    transformer.invalidate([path]);
    expect(await run(transformer, path)).toEqual({ x: 2 });
  });

  test('with a view, remembers a file only while it is unchanged there', async () => {
    const project = new Project(files);
    const view = new DiskView();
    const transformer = await project.transformer({ view });
    const path = project.path('a.ts');
    await run(transformer, path);
    project.write({ 'a.ts': 'export const x = 2;' });
    view.renew();
    expect(await run(transformer, path)).toEqual({ x: 2 });
  });

  test('works where the cache cannot be written', async () => {
    expect(await new Project({ ...files, '.cache': 'a file' }).run('a.ts')).toEqual({ x: 1 });
  });

  test('writes nothing with the cache off', async () => {
    const project = new Project(files, { cache: false });
    expect(await project.run('a.ts')).toEqual({ x: 1 });
    expect(existsSync(project.config.cacheDirectory)).toBe(false);
    expect((await project.transformer()).cachePath('other')).toBeUndefined();
  });
});

describe('output that rests on the types of another file is made again after', () => {
  const VALUE = 'export const enum Code { Ok = 1 }';
  const TYPE = 'export type Code = 1;';
  const mapped = (...targets: string[]) => ({
    compilerOptions: { target: 'es2022', module: 'commonjs', paths: { '~/*': targets } },
  });

  test.each<[string, string, Record<string, string | object>, Record<string, string | object>]>([
    ['an edit', './codes', { 'codes.ts': TYPE }, { 'codes.ts': VALUE }],
    ['a file beside the folder', './codes', { 'codes/index.ts': TYPE }, { 'codes.ts': VALUE }],
    ['a source beside its declarations', './c.js', { 'c.d.ts': TYPE }, { 'c.ts': VALUE }],
    [
      'a manifest in the folder',
      './codes',
      { 'codes/index.ts': TYPE, 'codes/other.d.ts': VALUE },
      { 'codes/package.json': { types: 'other.d.ts' } },
    ],
    ['a file at an earlier path', '~/codes', { 'b/codes.ts': TYPE }, { 'a/codes.ts': VALUE }],
    [
      'an edit to the paths',
      '~/codes',
      { 'b/codes.ts': TYPE, 'c/codes.ts': VALUE },
      { 'tsconfig.json': mapped('./c/*') },
    ],
    [
      "a package's own types",
      'codes',
      { 'node_modules/@types/codes/index.d.ts': TYPE },
      { 'node_modules/codes/index.d.ts': VALUE },
    ],
  ])('%s', async (_change, specifier, before, change) => {
    const project = new Project({
      'tsconfig.json': mapped('./a/*', './b/*'),
      'use.ts': `export { Code } from '${specifier}';`,
      ...before,
    }).install('ts-jest');
    const imports = { [specifier]: {} };
    expect(await project.run('use.ts', imports)).toEqual({});
    project.write(change);
    const afterChange = await project.run('use.ts', imports);
    rmSync(project.config.cacheDirectory, { recursive: true });
    expect(afterChange).not.toEqual({});
    expect(afterChange).toEqual(await project.run('use.ts', imports));
  });
});
