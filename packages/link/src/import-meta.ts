import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Makes a file's `import.meta`. `resolve` gives a path, or a `node:` name for a core module. */
export function createImportMeta(
  filename: string,
  resolve: (specifier: string) => string,
): Record<string, unknown> {
  const url = pathToFileURL(filename).href;
  return Object.assign(Object.create(null) as Record<string, unknown>, {
    dirname: dirname(filename),
    filename,
    resolve(specifier: string): string {
      if (/^(?:node|data|file|https?):/.test(specifier)) return specifier;
      try {
        const resolved = resolve(specifier);
        return resolved.startsWith('node:') ? resolved : pathToFileURL(resolved).href;
      } catch (error) {
        // In Node, a relative specifier resolves whether or not its file exists.
        if (/^\.{0,2}\//.test(specifier)) return new URL(specifier, url).href;
        throw error;
      }
    },
    url,
  });
}
