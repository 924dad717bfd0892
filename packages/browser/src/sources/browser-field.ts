import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readText } from '@quipt/text-file';

/** What stands for a module: a specifier from its package's folder, or `false` for nothing. */
export type Replacement = { specifier: string; manifest: string } | false;

interface Scope {
  manifest: string;
  /** By specifier, or by absolute path without the usual extension. */
  replacements: Map<string, string | false>;
}

const stem = (path: string): string => path.replace(/(?:[\\/]index)?(?:\.js)?$/, '');

function readScope(manifest: string): Scope | undefined {
  try {
    const fields = JSON.parse(readText(manifest)) as Record<string, unknown>;
    const { browser, exports, main = 'index.js' } = fields;
    const locate = (key: string): string => stem(resolve(dirname(manifest), key));
    const replacements: Scope['replacements'] = new Map();
    if (typeof browser === 'string') {
      if (!exports) replacements.set(locate(main as string), resolve(dirname(manifest), browser));
    } else {
      for (const [key, value] of Object.entries(
        (browser ?? {}) as Record<string, string | false>,
      )) {
        replacements.set(key.startsWith('.') ? locate(key) : key, value);
      }
    }
    return { manifest, replacements };
  } catch {
    return undefined;
  }
}

/** Reads the `browser` field of package.json, by which packages keep Node's modules out of pages. */
export class BrowserField {
  readonly #scopes = new Map<string, Scope | undefined>();

  /** For a package's name, as `from` asks for it. */
  forSpecifier(specifier: string, from: string): Replacement | undefined {
    return this.#find(dirname(from), specifier);
  }

  /** For a file, whoever asks for it. */
  forFile(path: string): Replacement | undefined {
    return this.#find(dirname(path), stem(path));
  }

  clear(): void {
    this.#scopes.clear();
  }

  #find(folder: string, key: string): Replacement | undefined {
    const scope = this.#scopeOf(folder);
    const specifier = scope?.replacements.get(key);
    if (specifier === false) return false;
    return scope && specifier ? { specifier, manifest: scope.manifest } : undefined;
  }

  #scopeOf(folder: string): Scope | undefined {
    if (!this.#scopes.has(folder)) {
      const [manifest, parent] = [join(folder, 'package.json'), dirname(folder)];
      const inherit = () => (parent === folder ? undefined : this.#scopeOf(parent));
      this.#scopes.set(folder, existsSync(manifest) ? readScope(manifest) : inherit());
    }
    return this.#scopes.get(folder);
  }
}
