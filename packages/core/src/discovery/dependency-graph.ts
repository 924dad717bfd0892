import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import type { ProjectConfig } from '@quipt/protocol';
import { createResolverAsync, type Resolver } from '@quipt/resolve';
import { readText } from '@quipt/text-file';
import { importsOf } from '@quipt/typecheck/internal';
import { loadUserModule } from '../user-module';

interface DependencyExtractor {
  extract(code: string, path: string, standard: (code: string) => Set<string>): Iterable<string>;
}

const CONDITIONS = ['require', 'import', 'default', 'node'];

/** Which of a project's files import which, read from the sources as far as it is asked. */
export class DependencyGraph {
  readonly #resolver: Resolver;
  readonly #specifiers = new Map<string, string[]>();
  readonly #dependencies = new Map<string, string[]>();

  private constructor(
    resolver: Resolver,
    private readonly extractor: DependencyExtractor | undefined,
  ) {
    this.#resolver = resolver;
  }

  static async create(config: ProjectConfig): Promise<DependencyGraph> {
    const path = config.dependencyExtractor;
    const extractor = path ? await loadUserModule<DependencyExtractor>(path) : undefined;
    return new DependencyGraph(await createResolverAsync(config), extractor);
  }

  /** The project's own files that a file imports, with their manual mocks. */
  dependenciesOf(path: string): string[] {
    let files = this.#dependencies.get(path);
    if (!files) {
      files = this.#specifiersOf(path).flatMap((specifier) => this.#resolve(specifier, path));
      this.#dependencies.set(path, files);
    }
    return files;
  }

  /** Those of `tests` that are among `changed` or import one of them, however indirectly. */
  affected(tests: string[], changed: Iterable<string>): string[] {
    const importers = new Map<string, string[]>(tests.map((test) => [test, []]));
    for (const file of importers.keys()) {
      for (const dependency of this.dependenciesOf(file)) {
        if (!importers.get(dependency)?.push(file)) importers.set(dependency, [file]);
      }
    }
    const reached = new Set(changed);
    for (const file of reached) importers.get(file)?.forEach((importer) => reached.add(importer));
    return tests.filter((test) => reached.has(test));
  }

  /** @param onlyEdited Every path is a source that was there before and still is. */
  invalidate(paths: string[], onlyEdited: boolean): void {
    for (const path of paths) {
      this.#specifiers.delete(path);
      this.#dependencies.delete(path);
    }
    if (onlyEdited) return;
    // A new or deleted file can change what any specifier resolves to.
    this.#dependencies.clear();
    this.#resolver.clearCache();
  }

  #specifiersOf(path: string): string[] {
    let specifiers = this.#specifiers.get(path);
    if (!specifiers) {
      const source = /\.(json|node)$/.test(path) || !existsSync(path) ? '' : readText(path);
      const standard = (code: string): Set<string> => new Set(importsOf(path, code));
      specifiers = [...(this.extractor?.extract(source, path, standard) ?? standard(source))];
      this.#specifiers.set(path, specifiers);
    }
    return specifiers;
  }

  #resolve(specifier: string, from: string): string[] {
    let file;
    try {
      file = this.#resolver.tryResolve(specifier, from, { conditions: CONDITIONS });
    } catch {
      // A broken mapping or manifest is for the test run to report.
    }
    if (!file || !isAbsolute(file) || file.includes(`${sep}node_modules${sep}`)) return [];
    const mock = join(dirname(file), '__mocks__', basename(file));
    return existsSync(mock) ? [file, mock] : [file];
  }
}
