// Transforms the .txt files of the folder that it is started in, with the cache and then without.
// Prints both outputs, and whether the first way loaded the transformer.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

const require = createRequire(import.meta.url);
const { createTransformer } = require('@quipt/project-transformer');

const rootDir = process.cwd();
const module = resolve('transformer.js');
const paths = fs.readdirSync('src').map((name) => resolve('src', name));

async function outputs(cache) {
  const transformer = await createTransformer({
    cache,
    cacheDirectory: resolve('../cache'),
    extensionsToTreatAsEsm: [],
    id: 'test',
    rootDir,
    transform: [['\\.txt$', module, {}]],
    transformer: 'auto',
    transformIgnorePatterns: [],
  });
  return paths.map((path) => transformer.transform(path).code);
}

const cached = await outputs(true);
const loaded = module in require.cache;
const variable = process.env.SET_BY_TRANSFORMER;
for (const path of Object.keys(require.cache)) {
  if (path.startsWith(rootDir)) delete require.cache[path];
}
console.log(JSON.stringify({ cached, loaded, variable, fresh: await outputs(false) }));
