import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, sep } from 'node:path';
import { rolldown, type Plugin } from 'rolldown';
import { exactRegex } from 'rolldown/filter';
import { root, workspaceId } from './packages';

const sourceOf = (id: string, file: string): string => join(root, 'packages', id, 'src', file);
const own = (file: string): string => sourceOf('page', `${file}.ts`);

/** The packages whose code runs in a page. It needs nothing of the others, or has it replaced. */
const SHARED = new Set(
  'circus docblock each environment expect expect-utils fixtures globals host-loader link mock page page-protocol profile protocol provided resolve runner runtime snapshot stack timers'.split(
    ' ',
  ),
);

/** What only the host can do, with the module that asks it to. */
const REPLACED = new Map([
  ['@quipt/build', own('replacements/build')],
  ['@quipt/isolation', own('replacements/isolation')],
  ['@quipt/isolation/internal', own('replacements/isolation')],
  ['@quipt/project-transformer', own('replacements/project-transformer')],
  ['@quipt/project-transformer/internal', own('replacements/project-transformer')],
  ['@quipt/text-file', own('replacements/text-file')],
  ['@quipt/text-file/internal', own('replacements/text-file')],
  ['oxc-parser', own('replacements/parser')],
]);

/** The same, for single files. */
const FORWARDED = new Map([
  [sourceOf('resolve', 'project/manual-mocks.ts'), own('replacements/manual-mocks')],
  [sourceOf('snapshot', 'inline/save.ts'), own('replacements/inline-snapshots')],
]);

/** Stands for a module that only code imports which a page never runs. */
const ABSENT = '\0absent';
const LIBRARIES_OF_THE_HOST = /^(?:magic-string|micromatch|oxc-)/;

const isOurs = (path: string): boolean => !path.includes(`${sep}node_modules${sep}`);

function locate(specifier: string, importer: string): string | undefined {
  if (isBuiltin(specifier)) {
    const file = own(`node/${specifier.replace('node:', '')}`);
    // A library that looks for Node's modules is to find what it would in any browser: none.
    return isOurs(importer) && existsSync(file) ? file : ABSENT;
  }
  const id = workspaceId(specifier);
  if (!id) return LIBRARIES_OF_THE_HOST.test(specifier) ? ABSENT : undefined;
  return SHARED.has(id) ? sourceOf(id, `${specifier.split('/')[2] ?? 'index'}.ts`) : ABSENT;
}

const forPage: Plugin = {
  name: 'for-page',
  resolveId: {
    filter: { id: /^[@a-z]/ },
    handler: (specifier, importer = '') => REPLACED.get(specifier) ?? locate(specifier, importer),
  },
  load: {
    filter: { id: [ABSENT, ...FORWARDED.keys()].map((id) => exactRegex(id)) },
    handler: (id) =>
      id === ABSENT ? 'export default {};' : `export * from ${JSON.stringify(FORWARDED.get(id))};`,
  },
};

/** The script of a browser's page: the packages that a worker runs, from their sources. */
export async function bundlePage(): Promise<string> {
  for (const path of FORWARDED.keys()) {
    if (!existsSync(path)) throw new Error(`${path} has moved, but ${__filename} names it.`);
  }
  const build = await rolldown({
    input: own('main'),
    platform: 'browser',
    plugins: [forPage],
    // The code for Node drops out, with all that it imports and sets up as it loads.
    treeshake: {
      moduleSideEffects: [
        { test: /node_modules|main\.ts$/, sideEffects: true },
        { test: /./, sideEffects: false },
      ],
    },
    shimMissingExports: true,
    logLevel: 'silent',
    transform: {
      target: 'es2023',
      define: { __filename: '""' },
      inject: { Buffer: [own('node/buffer'), 'Buffer'], process: [own('node/process'), 'process'] },
    },
  });
  const { output } = await build.generate({
    format: 'iife',
    strict: true,
    codeSplitting: false,
    // Mocks and matchers show their names.
    keepNames: true,
    comments: { legal: true, annotation: false, jsdoc: false },
  });
  await build.close();
  return output[0].code;
}
