import { isAbsolute, resolve, sep } from 'node:path';
import type { Disk } from '../lookup/disk';
import { matchKey } from '../lookup/package-map';
import { isRelative, moduleFolders, splitPackageSpecifier } from '../lookup/specifier';
import type { Tracked } from '../lookup/tracker';
import { readTsconfig, type Tsconfig } from '../tsconfig/read';

/** One thing to look for. */
interface Attempt {
  specifier: string;
  conditions: readonly string[];
}

const SOURCE_EXTENSIONS: Record<string, string[]> = {
  '.js': ['.ts', '.tsx', '.jsx'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
};

/** The sources that TypeScript would compile to the file that a specifier names. */
function sourcesOf(specifier: string): string[] {
  const dot = specifier.lastIndexOf('.');
  const extensions = dot > 0 ? SOURCE_EXTENSIONS[specifier.slice(dot)] : undefined;
  return extensions?.map((extension) => specifier.slice(0, dot) + extension) ?? [];
}

/** What to try where Node's algorithm finds nothing. Coming last, none of it changes a result. */
export class Fallbacks {
  readonly #tsconfigs = new Map<string, Tracked<Tsconfig | undefined>>();

  constructor(
    readonly disk: Disk,
    readonly rootDir: string,
  ) {}

  *attempts(specifier: string, dir: string, conditions: readonly string[]): Generator<Attempt> {
    for (const source of sourcesOf(specifier)) yield { specifier: source, conditions };
    if (isRelative(specifier) || isAbsolute(specifier)) return;
    for (const path of [...this.#ownPackages(specifier, dir), ...this.#aliases(specifier, dir)]) {
      for (const each of [path, ...sourcesOf(path)]) yield { specifier: each, conditions };
    }
    // There is one module system, so a package that serves only `import` or `require` serves both.
    const other = conditions.includes('import') ? 'require' : 'import';
    yield { specifier, conditions: [...conditions, other] };
  }

  clear(): void {
    this.#tsconfigs.clear();
  }

  /** Jest finds a project's packages by name. We know two without a search: the nearest, and the root. */
  #ownPackages(specifier: string, dir: string): string[] {
    const { name, subpath } = splitPackageSpecifier(specifier);
    return [this.disk.scopeOf(dir), this.disk.packageAt(this.rootDir)].flatMap((own) =>
      own?.manifest.name === name && own.manifest.exports == null
        ? resolve(own.dir, subpath) + (subpath === '.' ? sep : '')
        : [],
    );
  }

  #tsconfigFor(dir: string): Tsconfig | undefined {
    const { tracker } = this.disk;
    return tracker.remember(this.#tsconfigs, dir, () => {
      const path = moduleFolders(dir, ['tsconfig.json']).find((each) => this.disk.file(each));
      if (path === undefined) return undefined;
      tracker.note(path);
      const tsconfig = usableTsconfig(path);
      for (const file of tsconfig?.files ?? []) tracker.note(file);
      return tsconfig;
    });
  }

  /** The targets of tsconfig's `paths`, which are the project's own and not its dependencies'. */
  #aliases(specifier: string, dir: string): string[] {
    if (dir.split(sep).includes('node_modules')) return [];
    const { paths, baseUrl, pathsBasePath } = this.#tsconfigFor(dir)?.compilerOptions ?? {};
    const match = paths && matchKey(paths, specifier);
    const targets = match && paths[match.key];
    if (!Array.isArray(targets)) return [];
    const base = baseUrl ?? pathsBasePath ?? dir;
    return targets.map((target) => resolve(base, target.split('*').join(match?.star ?? '')));
  }
}

/** A broken tsconfig must not turn the missing optional module that a test expects into a fault. */
function usableTsconfig(path: string): Tsconfig | undefined {
  try {
    return readTsconfig(path);
  } catch {
    return undefined;
  }
}
