import { copyFileSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { rolldown } from 'rolldown';
import type { OutputChunk } from 'rolldown';
import { bindBuiltins } from './bind-builtins';
import { bundlePage } from './bundle-page';
import { root, type WorkspacePackage } from './packages';

/** `import` and `require` must meet one instance, so the ES module only wraps the CommonJS one. */
function moduleWrappers({ name, exports }: OutputChunk): Record<string, string> {
  const names = exports.filter((each) => each !== 'default');
  const code = [`import api from './${name}.js';`, `export const { ${names.join(', ')} } = api;`];
  const types = [`export * from './types/${name}.js';`];
  if (exports.includes('default')) {
    code.push('export default api.default;');
    types.push(
      `import api from './types/${name}.js';`,
      'declare const main: typeof api extends { default: infer Main } ? Main : typeof api;',
      'export default main;',
    );
  }
  return { [`${name}.mjs`]: `${code.join('\n')}\n`, [`${name}.d.mts`]: `${types.join('\n')}\n` };
}

/**
 * Node loads these entries itself, uncached, before the cache of compiled code can serve all else.
 * So each is one file, with its own copy of what it takes from other packages, which has no state.
 */
const BOOTSTRAPS: Record<string, { entry: string; inlined: string[] } | undefined> = {
  cli: { entry: 'main', inlined: [] },
  'code-cache': { entry: 'internal', inlined: ['inputs', 'isolation'] },
  pool: { entry: 'internal-launch', inlined: ['protocol', 'supervisor/internal'] },
};

/** `import()` of a package would keep its user, and all that this requires, out of that cache. */
const UNCACHEABLE = /\bimport\("@quipt\/[^"]+"\)/;

/** V8 keeps a source with any other letter in twice the memory, and has to decode it first. */
const toAscii = (code: string): string =>
  code.replace(
    /[\u0080-\uffff]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

async function chunksOf(
  dir: string,
  entries: string[],
  define: Record<string, string>,
  inlined: string[] = [],
): Promise<OutputChunk[]> {
  const alias = Object.fromEntries(
    inlined.map((name) => {
      const [id = '', entry = 'index'] = name.split('/');
      return [`@quipt/${name}`, join(root, 'packages', id, 'src', `${entry}.ts`)];
    }),
  );
  const build = await rolldown({
    cwd: dir,
    input: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
    platform: 'node',
    external: (id) =>
      !id.startsWith('.') && !id.startsWith('src/') && !isAbsolute(id) && !(id in alias),
    resolve: { alias },
    transform: { target: 'node20.19', define },
  });
  const { output } = await build.generate({
    format: 'cjs',
    exports: 'named',
    esModule: true,
    strict: true,
    chunkFileNames: 'chunk-[name].js',
    comments: false,
  });
  await build.close();
  return output.filter((each) => each.type === 'chunk');
}

/** Bundles a package's own source into `dist/`. Dependencies stay outside. */
export async function bundle(
  { id, dir, entries }: WorkspacePackage,
  define: Record<string, string> = {},
): Promise<void> {
  const alone = BOOTSTRAPS[id];
  const chunks = await chunksOf(
    dir,
    entries.filter((entry) => entry !== alone?.entry),
    define,
  );
  if (alone) chunks.push(...(await chunksOf(dir, [alone.entry], define, alone.inlined)));

  const files: Record<string, string> = {};
  for (const chunk of chunks) {
    const [uncacheable] = UNCACHEABLE.exec(chunk.code) ?? [];
    if (uncacheable) throw new Error(`${uncacheable} would slow down each start. Use require().`);
    Object.assign(
      files,
      { [chunk.fileName]: toAscii(bindBuiltins(chunk.code)) },
      chunk.isEntry && moduleWrappers(chunk),
    );
  }
  if (id === 'page') files['script.js'] = await bundlePage();
  copyFileSync(join(root, 'LICENSE'), join(dir, 'LICENSE'));
  replaceBundle(join(dir, 'dist'), files);
}

/** Writes by rename, so that a test run under way never reads half a file. */
function replaceBundle(dist: string, files: Record<string, string>): void {
  mkdirSync(dist, { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    const draft = join(dist, `${name}.${process.pid}`);
    writeFileSync(draft, text);
    renameSync(draft, join(dist, name));
  }
  for (const name of readdirSync(dist)) {
    if (/\.m?[jt]s$/.test(name) && !(name in files)) rmSync(join(dist, name));
  }
}
