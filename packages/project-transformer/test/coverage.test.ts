import { createContext, runInContext } from 'node:vm';
import type { GlobalConfig } from '@quipt/protocol';
import { shouldInstrument, type CoverageScope } from '../src';
import { originOf, Project } from './support/project';

function scopeOf({ root }: Project, collectCoverageFrom: string[] = []): CoverageScope {
  const globalConfig = {
    collectCoverage: true,
    collectCoverageFrom,
    coverageProvider: 'babel',
    rootDir: root,
  };
  return { globalConfig: globalConfig as GlobalConfig };
}

test('shouldInstrument leaves out tests, mocks, setup and what the globs exclude', () => {
  const project = new Project({}, { forceCoverageMatch: ['**/forced.test.js'] });
  project.config.setupFiles = [project.path('src/setup.js')];
  const scope = scopeOf(project, ['src/**', '!src/gen/**', 'src/gen/kept.js']);
  const counted = ['src/a.js', 'src/gen/kept.js', 'forced.test.js'];
  const others = [
    'a.js',
    'src/a.test.js',
    'src/a.json',
    'src/__mocks__/a.js',
    'src/setup.js',
    'src/gen/a.js',
  ];
  const among = (each: CoverageScope) =>
    [...counted, ...others].filter((name) =>
      shouldInstrument(project.path(name), project.config, each),
    );
  expect(among(scope)).toEqual(counted);
  expect(among({ ...scope, changedFiles: [project.path('src/a.js')] })).toEqual([
    'src/a.js',
    'forced.test.js',
  ]);
});

test('code that was cached without counters is not taken for coverage', async () => {
  const project = new Project({ 'a.js': 'module.exports = 1;' });
  const codeOf = async (coverage) =>
    (await project.transformer({ coverage })).transform(project.path('a.js')).code;
  expect(await codeOf(undefined)).not.toContain('__coverage__');
  expect(await codeOf(scopeOf(project))).toContain('__coverage__');
  expect(await codeOf(undefined)).not.toContain('__coverage__');
});

test('only the source counts, and positions still lead to it', async () => {
  const project = new Project({
    'a.ts': `enum Generated { A }
class A { @(String as never) field?: 1 }
const pick = (flag?: boolean) => (flag ? marker : 0);
/* istanbul ignore next */
function ignored() {}
pick();`,
  });
  const transformer = await project.transformer({ coverage: scopeOf(project) });
  const path = project.path('a.ts');
  const context = createContext({ String: () => undefined });
  runInContext(transformer.transform(path).code, context);
  const { s, f, b } = (context.__coverage__ as Record<string, Record<string, unknown>>)[path] ?? {};
  expect(JSON.stringify({ s, f, b })).toBe('{"s":{"0":1,"1":1,"2":1},"f":{"0":1},"b":{"0":[0,1]}}');
  expect(originOf(transformer, path, 'marker')).toEqual({ source: path, line: 3, column: 41 });
});

test.each([true, false])('a transformer with canInstrument %s', async (canInstrument) => {
  const project = new Project({
    'a.txt': '',
    'transformer.js': `module.exports = { canInstrument: ${canInstrument}, process: (s, p, o) => ({ code: 'asked = ' + o.instrument }) };`,
  });
  project.config.transform = [['\\.txt$', project.path('transformer.js'), {}]];
  const { code } = (await project.transformer({ coverage: scopeOf(project) })).transform(
    project.path('a.txt'),
  );
  expect(code).toContain('asked = true');
  expect(code.includes('__coverage__')).toBe(!canInstrument);
});
