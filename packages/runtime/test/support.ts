import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import vm from 'node:vm';
import { ModuleMocker } from '@quipt/mock';
import type { ProjectConfig } from '@quipt/protocol';
import { createResolver } from '@quipt/resolve';
import { readText } from '@quipt/text-file';
import { lower, needsLowering } from '@quipt/lower';
import type { TransformedModule, Transformer } from '@quipt/project-transformer';
import { createModuleCache, Runtime, type RuntimeOptions } from '../src';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'quipt-runtime-')));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Lowering alone, with Node's rules for `.mjs`. */
function plainTransformer(cacheDirectory: string): Transformer {
  const transform = (filename: string): TransformedModule => {
    const code = readText(filename);
    const interop = filename.endsWith('.mjs') ? 'node' : 'babel';
    const lowered = needsLowering(code) && lower(code, { filename, hoist: true, interop });
    return lowered || { code, kind: 'commonjs' };
  };
  return {
    transform,
    transformAsync: (path) => Promise.resolve(transform(path)),
    transformJson: readText,
    sourceMap: () => undefined,
    invalidate: (paths) => [...paths],
    cachePath: (name) => join(cacheDirectory, name),
  };
}

/** A project on disk. Each `open` is like another test file in the same worker. */
export function project(files: Record<string, string>, settings: Partial<ProjectConfig> = {}) {
  const rootDir = mkdtempSync(join(scratch, 'project-'));
  const path = (name: string) => join(rootDir, name);
  const write = (name: string, text: string) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);

  const config = { rootDir, ...settings };
  const newCache = () =>
    createModuleCache({
      config,
      resolver: createResolver(config),
      transformer: plainTransformer(path('.cache')),
    });
  const cache = newCache();

  function open(options: Partial<RuntimeOptions> = {}) {
    const global = vm.createContext(vm.constants.DONT_CONTEXTIFY) as typeof globalThis;
    const mocker = new ModuleMocker(global);
    const runtime = new Runtime({
      cache,
      environment: { global, getVmContext: () => global, moduleMocker: mocker },
      testPath: path('test.js'),
      jestFor: (controls) => controls,
      frameworkModules: { quipt: (jest) => ({ jest: jest() }) },
      ...options,
    });
    /** Runs `code` as the test file, and gives what it exports as `seen`. */
    const run = async (code: string, name = 'test.js') => {
      write(name, code);
      return ((await runtime.load(path(name))) as { seen: unknown }).seen;
    };
    return { runtime, global, run };
  }
  return {
    path,
    write,
    cache,
    newCache,
    open,
    run: (code: string, name?: string) => open().run(code, name),
  };
}
