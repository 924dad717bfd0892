import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { loadHostModule } from '@quipt/host-loader';
import type { SourceQuestions } from '@quipt/page-protocol/internal';
import { createTransformer, shouldInstrument } from '@quipt/project-transformer';
import type { CoverageScope, Transformer } from '@quipt/project-transformer';
import { hasKnownTransformer } from '@quipt/project-transformer/internal';
import type { ProjectConfig } from '@quipt/protocol';
import { createResolverAsync, type ResolveOptions, type Resolver } from '@quipt/resolve';
import { ManualMocks } from '@quipt/resolve/internal';
import { createSnapshotResolver, type SnapshotResolver } from '@quipt/snapshot';
import { readText } from '@quipt/text-file';
import { Assets, isAsset } from './assets';
import { BrowserField, type Replacement } from './browser-field';
import { debuggerMapUrl, sourcesOf } from './source-maps';

/** The id of a module that a package has left out of browsers. No file has this name. */
const EMPTY = join(__dirname, 'left-out-of-browsers.js');
const STYLE_SHEET = /\.(?:css|less|s[ac]ss|styl)$/;
const STYLE_CONDITIONS = 'style,browser,default';

/** One project's modules as a page gets them. It gives out only files that it has resolved. */
export class Project implements SourceQuestions {
  readonly assets: Assets;
  /** Whether any module has named the matcher that reads and writes files of its own choice. */
  hasFileSnapshots = false;
  readonly #manualMocks: ManualMocks;
  readonly #browserField = new BrowserField();
  readonly #resolved = new Set<string>();
  /** The style sheets and assets that pages have used. */
  readonly #looks = new Set<string>();
  /** The resolver remembers its results by these objects. */
  readonly #options = new Map<string, ResolveOptions>();

  private constructor(
    readonly config: ProjectConfig,
    readonly transformer: Transformer,
    readonly snapshotResolver: SnapshotResolver,
    private readonly resolver: Resolver,
    private readonly coverage: CoverageScope | undefined,
  ) {
    this.assets = new Assets(config.rootDir);
    this.#manualMocks = new ManualMocks(config);
    const { setupFiles, setupFilesAfterEnv, snapshotSerializers } = config;
    for (const path of [...setupFiles, ...setupFilesAfterEnv, ...snapshotSerializers]) {
      this.admit(path);
    }
  }

  static async load(config: ProjectConfig, coverage?: CoverageScope): Promise<Project> {
    const transformer = await createTransformer(config, { coverage });
    const custom =
      config.snapshotResolver && (await loadHostModule(config.snapshotResolver, { transformer }));
    const resolver = await createResolverAsync(config);
    return new Project(config, transformer, createSnapshotResolver(custom), resolver, coverage);
  }

  /** Counts a file among the project's modules. */
  admit(path: string | undefined): string | null {
    if (path !== undefined && isAbsolute(path)) this.#resolved.add(path);
    return path ?? null;
  }

  has(path: string): boolean {
    return this.#resolved.has(path);
  }

  /** Whether a file that is no module has had a say in how a page looks. */
  styles(path: string): boolean {
    return this.#looks.has(path);
  }

  resolve(specifier: string, from: string, conditions: string, ...paths: string[]): string | null {
    const options = { ...this.#optionsFor(conditions), ...(paths.length > 0 && { paths }) };
    // What the config says about a name goes before what a package says.
    if (this.resolver.isMapped(specifier)) {
      return this.admit(this.resolver.tryResolve(specifier, from, options));
    }
    const replaced = this.#follow(this.#browserField.forSpecifier(specifier, from), options);
    const id = replaced ?? this.resolver.tryResolve(specifier, from, options);
    if (id?.startsWith('node:')) {
      // As for a bundler, an installed package such as `events` stands in for Node's.
      return this.admit(this.resolver.tryResolve(`${id.slice(5)}/`, from, options) ?? id);
    }
    const twin = id && this.#follow(this.#browserField.forFile(id), options);
    return this.admit(twin === from ? id : (twin ?? id));
  }

  explainMissing(specifier: string, from: string, conditions: string): string {
    return this.resolver.resolve(specifier, from, this.#optionsFor(conditions));
  }

  isBuiltin(specifier: string): boolean {
    return isBuiltin(specifier);
  }

  isMapped(specifier: string): boolean {
    return this.resolver.isMapped(specifier);
  }

  lookupPaths(from: string): string[] {
    return this.resolver.lookupPaths(from);
  }

  mockNamed(specifier: string): string | null {
    return this.admit(this.#manualMocks.named(specifier));
  }

  mockBeside(path: string): string | null {
    return this.admit(this.#manualMocks.beside(this.#checked(path)));
  }

  module(path: string): ReturnType<SourceQuestions['module']> {
    const own = this.#builtIn(this.#checked(path));
    if (own !== undefined) return { code: own, kind: 'commonjs' };
    const { code, kind } = this.transformer.transform(path);
    this.hasFileSnapshots ||= code.includes('toMatchFileSnapshot');
    return { code, kind };
  }

  json(path: string): string {
    return this.transformer.transformJson(this.#checked(path));
  }

  sourceMap(path: string): object | null {
    const map = this.transformer.sourceMap(path);
    // Frames point into these, and a message may show the lines around one.
    for (const source of sourcesOf(path, map)) this.admit(source);
    return map ?? null;
  }

  sourceText(path: string): string | null {
    return this.transformer.sourceText?.(path) ?? null;
  }

  debuggerMap(path: string, lines: string): string | null {
    // The maps of packages are large, and seldom wanted.
    const map = path.includes(`${sep}node_modules${sep}`) ? null : this.transformer.sourceMap(path);
    return map ? debuggerMapUrl(path, map, Number(lines)) : null;
  }

  isCovered(path: string): boolean {
    return this.coverage !== undefined && shouldInstrument(path, this.config, this.coverage);
  }

  hasKnownTransformer(path: string): boolean {
    return hasKnownTransformer(path, this.config);
  }

  /** Forgets these files, and those of linked packages, whose changes nobody reports. */
  invalidate(paths: string[]): void {
    const isLinked = (path: string): boolean =>
      !path.startsWith(this.config.rootDir + sep) && !path.includes(`${sep}node_modules${sep}`);
    this.transformer.invalidate([...paths, ...[...this.#resolved].filter(isLinked)]);
    this.resolver.clearCache();
    this.#manualMocks.clear();
    this.#browserField.clear();
  }

  #checked(path: string): string {
    if (this.has(path)) return path;
    throw new Error(`A page may not load ${path}, which no import of the project leads to.`);
  }

  #optionsFor(conditions: string): ResolveOptions {
    const options = this.#options.get(conditions) ?? { conditions: conditions.split(',') };
    this.#options.set(conditions, options);
    return options;
  }

  #follow(replacement: Replacement | undefined, options: ResolveOptions): string | undefined {
    if (replacement === false) return EMPTY;
    return (
      replacement && this.resolver.tryResolve(replacement.specifier, replacement.manifest, options)
    );
  }

  /** The code for what only a browser can import, unless the project has a transformer for it. */
  #builtIn(path: string): string | undefined {
    if (path === EMPTY) return '';
    if (!STYLE_SHEET.test(path) && !isAsset(path)) return undefined;
    this.#looks.add(path);
    const { rootDir, transform } = this.config;
    if (transform.some(([pattern]) => new RegExp(pattern).test(path))) return undefined;
    if (isAsset(path)) return `module.exports = ${JSON.stringify(this.assets.urlOf(path))};`;
    if (!path.endsWith('.css')) {
      throw new Error(
        `Only plain CSS is built in. ${path} needs an entry in the option "transform".`,
      );
    }

    const options = this.#optionsFor(STYLE_CONDITIONS);
    // In a style sheet, a bare name is a neighbour first, and only then a package.
    const find = (reference: string, from: string): string | undefined =>
      this.resolver.tryResolve(join(dirname(from), reference), from, options) ??
      this.resolver.tryResolve(reference.replace(/^~/, ''), from, options);
    return (require('./style-sheet') as typeof import('./style-sheet')).styleModule(path, {
      name: relative(rootDir, path).replaceAll(sep, '/'),
      read: (file) => (this.#looks.add(file), readText(file)),
      locate: (reference, from) =>
        find(reference, from) ?? this.resolver.resolve(reference, from, options),
      urlOf: (reference, from) => {
        const file = find(reference.replaceAll('%20', ' '), from);
        if (!file || !isAsset(file)) return undefined;
        this.#looks.add(file);
        return this.assets.urlOf(file);
      },
    });
  }
}
