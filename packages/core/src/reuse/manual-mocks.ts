import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { basename, dirname, extname, join, sep } from 'node:path';

const MOCKS = '__mocks__';
const SKIPPED = new Set(['node_modules', '.git', '.hg', '.sl']);

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The files that could be a module's manual mock. It may name more than the runtime would take. */
export class MockCandidates {
  readonly #hasMocks = new Map<string, boolean>();
  #byName: Map<string, string[]> | undefined;

  constructor(private readonly roots: string[]) {}

  beside(path: string): string | undefined {
    const folder = dirname(path) + sep + MOCKS;
    if (!this.#hasMocks.has(folder)) this.#hasMocks.set(folder, existsSync(folder));
    if (!this.#hasMocks.get(folder)) return undefined;
    return [join(folder, basename(path))].find((mock) => existsSync(mock));
  }

  named(specifier: string): string[] {
    const byName = (this.#byName ??= this.#search());
    const name = specifier.replace(/^node:/, '');
    return [specifier, name, `${name}/index`].flatMap((each) => byName.get(each) ?? []);
  }

  #search(): Map<string, string[]> {
    const byName = new Map<string, string[]>();
    const folders = new Set(this.roots);
    for (const folder of folders) {
      const inner = (folder + sep)
        .split(sep + MOCKS + sep)
        .slice(1)
        .at(-1);
      for (const entry of entriesOf(folder)) {
        if (entry.isDirectory()) {
          if (!SKIPPED.has(entry.name)) folders.add(join(folder, entry.name));
        } else if (inner !== undefined) {
          const name = inner.replaceAll(sep, '/') + basename(entry.name, extname(entry.name));
          byName.set(name, [...(byName.get(name) ?? []), join(folder, entry.name)].sort());
        }
      }
    }
    return byName;
  }
}
