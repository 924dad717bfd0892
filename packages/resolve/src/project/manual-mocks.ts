import fs from 'node:fs';
import { basename, dirname, extname, join, sep } from 'node:path';
import { Inputs, type DiskView, type Fact } from '@quipt/inputs';
import type { ProjectConfig } from '@quipt/protocol';
import { DEFAULT_EXTENSIONS } from './config';

const { readdirSync, statSync } = fs;

const MOCKS_FOLDER = '__mocks__';
const MARKER = sep + MOCKS_FOLDER + sep;
const SKIPPED_FOLDERS = new Set(['node_modules', '.git', '.hg', '.sl']);

type MocksConfig = Pick<ProjectConfig, 'rootDir'> &
  Partial<Pick<ProjectConfig, 'moduleFileExtensions' | 'modulePathIgnorePatterns' | 'roots'>>;

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** The name that a file in a `__mocks__` folder stands in for. */
export function mockNameOf(path: string): string | undefined {
  const start = path.lastIndexOf(MARKER);
  if (start === -1) return undefined;
  return path.slice(start + MARKER.length, path.length - extname(path).length).replaceAll(sep, '/');
}

/** Finds the files in `__mocks__` folders. */
export class ManualMocks {
  readonly #config: MocksConfig;
  readonly #view: DiskView | undefined;
  #byName: Map<string, string> | undefined;
  #folders: Fact[] = [];

  /** @param view With one, mocks that come or go are noticed: in a root, and wherever there were any. */
  constructor(config: MocksConfig, view?: DiskView) {
    this.#config = config;
    this.#view = view;
  }

  /** The mock beside a file: `a/__mocks__/b.js` for `a/b.js`. */
  beside(path: string): string | undefined {
    const mock = join(dirname(path), MOCKS_FOLDER, basename(path));
    return isFile(mock) ? mock : undefined;
  }

  /**
   * The mock of a package or core module. As in Jest, it may be in any `__mocks__` folder under
   * `roots`, so the first question lists the project's folders.
   */
  named(specifier: string): string | undefined {
    if (specifier.startsWith('.')) return undefined;
    if (this.#view && !Inputs.hold(this.#folders, this.#view)) this.clear();
    const byName = (this.#byName ??= this.#search());
    if (byName.size === 0) return undefined;
    const name = specifier.replace(/^node:/, '');
    return byName.get(specifier) ?? byName.get(name) ?? byName.get(`${name}/index`);
  }

  clear(): void {
    this.#byName = undefined;
  }

  /** Breadth first, so that of two mocks with one name, that nearer to a root wins. */
  #search(): Map<string, string> {
    const { rootDir, roots = [rootDir], modulePathIgnorePatterns = [] } = this.#config;
    const extensions = this.#config.moduleFileExtensions ?? DEFAULT_EXTENSIONS;
    const ignored = modulePathIgnorePatterns.map((pattern) => new RegExp(pattern));
    const isIgnored = (path: string) => ignored.some((pattern) => pattern.test(path));
    const byName = new Map<string, string>();

    // Checking every folder would cost as much as this search.
    const inputs = this.#view && new Inputs(this.#view);
    for (const root of roots) inputs?.listing(join(root, MOCKS_FOLDER));
    const folders = new Set(roots);
    for (const folder of folders) {
      const holdsMocks = (folder + sep).includes(MARKER);
      if (holdsMocks) inputs?.listing(folder);
      for (const entry of entriesOf(folder)) {
        if (entry.isDirectory()) {
          const path = folder + sep + entry.name;
          if (!SKIPPED_FOLDERS.has(entry.name) && !isIgnored(path + sep)) folders.add(path);
        } else if (holdsMocks) {
          const path = join(folder, entry.name);
          if (!extensions.includes(extname(path).slice(1)) || isIgnored(path)) continue;
          const name = mockNameOf(path);
          if (name !== undefined && !byName.has(name)) byName.set(name, path);
        }
      }
    }
    this.#folders = inputs?.facts ?? [];
    return byName;
  }
}
