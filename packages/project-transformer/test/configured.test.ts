import { originOf, Project, run } from './support/project';

const MAP = { version: 3, sources: ['a.txt'], names: [], mappings: 'AAEA' };

function create(transformer: string, options = {}): Project {
  const project = new Project({ 'a.txt': 'text', 'a.json': '1', 'transformer.js': transformer });
  project.config.transform = [['\\.(txt|json)$', project.path('transformer.js'), options]];
  return project;
}

test('createTransformer may be asynchronous and in an ES module, and its output is lowered', async () => {
  const project = create(
    `export default { createTransformer: async ({ prefix }) => ({
      process: (source, _, { transformerConfig }) => ({ code: \`export default "\${prefix}\${source}\${transformerConfig.prefix}"\` }),
    }) };`,
    { prefix: '*' },
  );
  expect(await project.run('a.txt')).toEqual({ default: '*text*' });
});

test('getCacheKey decides when process runs again', async () => {
  const project = create(`exports.getCacheKey = (source, path, { config }) => config.globals.key;
    exports.process = (source, path, { config }) => ({ code: 'module.exports = ' + config.globals.run });`);
  const results: unknown[] = [];
  for (const key of ['a', 'a', 'b']) {
    project.config.globals = { key, run: results.length };
    results.push(await project.run('a.txt'));
  }
  expect(results).toEqual([0, 0, 2]);
});

test('processAsync serves transformAsync only', async () => {
  const project = create(`exports.processAsync = async () => ({ code: 'module.exports = 1' });`);
  const transformer = await project.transformer();
  const path = project.path('a.txt');
  expect(() => transformer.transform(path)).toThrow('Invalid synchronous transformer module');
  await transformer.transformAsync(path);
  expect(await run(transformer, path)).toBe(1);
});

test('JSON goes through its transformer', async () => {
  const project = create('exports.process = (source) => ({ code: `[${source}]` });');
  expect((await project.transformer()).transformJson(project.path('a.json'))).toBe('[1]');
});

test.each([
  ['an object', { code: 'marker', map: MAP }],
  ['text', { code: 'marker', map: JSON.stringify(MAP) }],
  [
    'a comment',
    {
      code: `marker\n//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(MAP))}`,
    },
  ],
])('a source map may be %s', async (_form, result) => {
  const project = create(`exports.process = () => (${JSON.stringify(result)});`);
  const path = project.path('a.txt');
  expect(originOf(await project.transformer(), path, 'marker')).toEqual({
    source: path,
    line: 3,
    column: 0,
  });
});

test.each(['process', 'processAsync'])('%s may return the code alone', async (method) => {
  const project = create(`exports.${method} = (source) => \`module.exports = "\${source}"\`;`);
  const transformer = await project.transformer();
  await transformer.transformAsync(project.path('a.txt'));
  expect(await run(transformer, project.path('a.txt'))).toBe('text');
});

test.each([
  ['module.exports = {};', 'Invalid transformer module'],
  ['exports.process = () => ({ text: "" });', 'Invalid return value'],
])('%j is refused', async (transformer, message) => {
  await expect(create(transformer).run('a.txt')).rejects.toThrow(message);
});

test('an inline map is used, but is left out of the code', async () => {
  const url = `data:application/json;base64,${btoa(JSON.stringify(MAP))}`;
  const project = create(
    `exports.process = () => ({ code: 'run();\\n//# sourceMappingURL=${url}' });`,
  );
  const transformer = await project.transformer();
  expect(transformer.transform(project.path('a.txt')).code).toBe('run();\n');
  expect(originOf(transformer, project.path('a.txt'), 'run').line).toBe(3);
});
