import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { runLowered } from '@quipt/link/node';
import type { ProjectConfig } from '@quipt/protocol';
import { createTransformer, type Transformer, type TransformerOptions } from '../../src';

type Files = Record<string, string | Buffer | object>;

const homes: string[] = [];
afterAll(() => homes.forEach((home) => rmSync(home, { recursive: true, force: true })));

/** A project in a temporary folder, with the options that the transformer reads. */
export class Project {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'quipt-transform-')));
  readonly config: ProjectConfig;

  constructor(files: Files, options: Partial<ProjectConfig> = {}) {
    homes.push(this.root);
    this.write({ 'package.json': {}, ...files });
    const lists = [
      'extensionsToTreatAsEsm',
      'forceCoverageMatch',
      'setupFiles',
      'setupFilesAfterEnv',
      'testRegex',
    ];
    this.config = {
      ...Object.fromEntries(lists.map((name) => [name, []])),
      cache: true,
      cacheDirectory: this.path('.cache'),
      coveragePathIgnorePatterns: ['node_modules'],
      cwd: this.root,
      globals: {},
      id: 'test',
      rootDir: this.root,
      testMatch: ['**/*.test.*'],
      testPathIgnorePatterns: ['node_modules'],
      transform: [['\\.[jt]sx?$', 'babel-jest', {}]],
      transformer: 'auto',
      transformIgnorePatterns: ['node_modules'],
      typecheck: true,
      ...options,
    } as ProjectConfig;
  }

  path(name: string): string {
    return join(this.root, name);
  }

  write(files: Files): this {
    for (const [name, content] of Object.entries(files)) {
      const isData = typeof content !== 'string' && !Buffer.isBuffer(content);
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), isData ? JSON.stringify(content) : content);
    }
    return this;
  }

  /** Makes one of this repository's packages importable. */
  link(name: string): this {
    mkdirSync(this.path('node_modules'), { recursive: true });
    symlinkSync(
      dirname(require.resolve(`${name}/package.json`)),
      this.path(`node_modules/${name}`),
      'junction',
    );
    return this;
  }

  /** Installs and configures a transformer that answers every file with `module.exports = 'theirs'`. */
  install(name: string, options: Record<string, unknown> = {}): this {
    const module = `node_modules/${name}/index.js`;
    this.config.transform = [['\\.[jt]sx?$', this.path(module), options]];
    return this.write({
      [module]: `exports.process = () => ({ code: "module.exports = 'theirs'" });`,
    });
  }

  transformer(options?: TransformerOptions): Promise<Transformer> {
    return createTransformer(this.config, options);
  }

  /** The exports of a file, run with `imports` as the only modules that it can import. */
  async run(name: string, imports: Record<string, unknown> = {}): Promise<unknown> {
    return run(await this.transformer(), this.path(name), imports);
  }
}

export async function run(
  transformer: Transformer,
  filename: string,
  imports: Record<string, unknown> = {},
): Promise<unknown> {
  const module = { exports: {} };
  function load(specifier: string): unknown {
    if (!(specifier in imports)) throw new Error(`Unexpected import of ${specifier}`);
    return imports[specifier];
  }
  await runLowered(transformer.transform(filename), {
    filename,
    module,
    require: Object.assign(load, { resolve: String }),
  });
  // Through JSON, so that it belongs to this realm.
  return JSON.parse(JSON.stringify(module.exports)) as unknown;
}

/** Where the last `text` in a file's code came from. */
export function originOf(transformer: Transformer, path: string, text: string) {
  const { code } = transformer.transform(path);
  const lines = code.slice(0, code.lastIndexOf(text)).split('\n');
  const map = new TraceMap(transformer.sourceMap(path) ?? '');
  const { source, line, column } = originalPositionFor(map, {
    line: lines.length,
    column: lines.at(-1)?.length ?? 0,
  });
  return { source, line, column };
}
