import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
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
