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

/** Bundles a package's own source into `dist/`. Dependencies stay outside. */
export async function bundle(
  { id, dir, entries }: WorkspacePackage,
  define: Record<string, string> = {},
): Promise<void> {
  const build = await rolldown({
    cwd: dir,
    input: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
    platform: 'node',
    external: (id) => !id.startsWith('.') && !id.startsWith('src/') && !isAbsolute(id),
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

  const files: Record<string, string> = {};
  for (const chunk of output.filter((each) => each.type === 'chunk')) {
    Object.assign(
      files,
      { [chunk.fileName]: bindBuiltins(chunk.code) },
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
