import fs from 'node:fs';
import { createRequire } from 'node:module';
import { ModuleLink } from '@quipt/link';
import { lower } from '@quipt/lower';
import { compile, type CompiledModule } from '../cache/compile';
import type { RuntimeOptions } from '../options';
import { readDataUrl } from './data-url';
import { addRequireStack, afterTeardown } from './errors';
import { importFromEval } from './evaluated-import';
import type { ModuleRecord } from './record';

const { readFileSync } = fs;

/** The part of WebAssembly that Node's types leave out. */
interface Wasm {
  Module: { new (bytes: Uint8Array): object; imports(module: object): { module: string }[] };
  Instance: new (module: object, imports: object) => { exports: object };
}

/** Runs a module of any format, which fills in its exports. */
export class Evaluator {
  readonly loadedFiles = new Set<string>();
  readonly #options: RuntimeOptions;
  readonly #parseJson: (text: string) => unknown;

  constructor(options: RuntimeOptions) {
    this.#options = options;
    this.#parseJson = (options.environment.global as typeof globalThis).JSON.parse;
  }

  evaluate(record: ModuleRecord): void {
    const { cache, observer } = this.#options;
    const { filename, module } = record;
    if (filename.startsWith('data:')) return this.#runDataUrl(record);

    if (!this.loadedFiles.has(filename)) observer?.file?.(filename);
    this.loadedFiles.add(filename);
    if (filename.endsWith('.json'))
      this.#runJson(record, cache.transformer.transformJson(filename));
    else if (filename.endsWith('.node')) module.exports = createRequire(filename)(filename);
    else if (filename.endsWith('.wasm') && this.#isBinary(filename)) {
      this.#runWasm(record, readFileSync(filename));
    } else this.#runScript(record, this.#compiled(filename));
    module.loaded = true;
  }

  #compiled(filename: string): CompiledModule {
    const { cache, observer } = this.#options;
    observer?.begin?.('compiling', filename);
    try {
      return cache.compiled(filename);
    } finally {
      observer?.end?.();
    }
  }

  /** A transformer that is set up for `.wasm` files, such as an asset stub, has the last word. */
  #isBinary(filename: string): boolean {
    const { transform = [] } = this.#options.cache.config;
    return !transform.some(([pattern]) => new RegExp(pattern).test(filename));
  }

  #runScript(record: ModuleRecord, compiled: CompiledModule): void {
    const { environment, cache } = this.#options;
    const { config } = cache;
    const context = environment.getVmContext();
    if (!context) throw new ReferenceError(afterTeardown('require'));

    // The way to serve such an import is fixed when a script is compiled, so it cannot be shared.
    const { script } = compiled.evaluatesImport
      ? compile(record.filename, compiled, cache.parameters, {
          importModuleDynamically: (specifier) => importFromEval(record, specifier),
        })
      : compiled;
    const body = script.runInContext(context) as () => unknown;
    const args = [
      record.module,
      record.exports,
      compiled.mayUseRequire ? record.require : undefined,
      compiled.directory,
      record.filename,
      compiled.mayUseJest && config.injectGlobals !== false ? record.jest : undefined,
    ];
    for (const name of config.sandboxInjectedGlobals ?? []) args.push(this.#injected(name));
    const link = (record.link = new ModuleLink(record));
    args.push(link);
    try {
      link.evaluate(compiled.kind, body, args);
    } catch (error) {
      addRequireStack(error, record, config.rootDir);
      throw error;
    }
  }

  #injected(name: string): unknown {
    const value: unknown = Reflect.get(this.#options.environment.global, name);
    if (value) return value;
    throw new Error(
      `You have requested '${name}' as a global variable, but it was not present. ` +
        'Please check your config or your global environment.',
    );
  }

  #runJson({ module, filename }: ModuleRecord, text: string): void {
    try {
      module.exports = this.#parseJson(text);
    } catch (error) {
      const { message, stack } = error as Error;
      const located = `${filename}: ${message}`;
      throw Object.assign(error as Error, {
        message: located,
        stack: stack?.replace(message, () => located),
      });
    }
  }

  #runWasm(record: ModuleRecord, bytes: Buffer): void {
    const { Module, Instance } = Reflect.get(globalThis, 'WebAssembly') as Wasm;
    const compiled = new Module(bytes);
    record.link = new ModuleLink(record);
    const exports = record.link.declare();
    const imports = Module.imports(compiled).map(({ module }) => [
      module,
      record.import(module, 'node').exports,
    ]);
    Object.assign(exports, new Instance(compiled, Object.fromEntries(imports) as object).exports);
  }

  #runDataUrl(record: ModuleRecord): void {
    const { filename } = record;
    const { format, bytes } = readDataUrl(filename);
    if (format === 'wasm') return this.#runWasm(record, bytes);
    if (format === 'json') return this.#runJson(record, bytes.toString());
    const code = bytes.toString();
    const source = lower(code, { filename, hoist: false, interop: 'node' });
    const { parameters } = this.#options.cache;
    this.#runScript(record, compile(filename, source ?? { code, kind: 'module' }, parameters));
  }
}
