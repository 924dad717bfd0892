import { sep } from 'node:path';
import { isQuiptFile } from '@quipt/build';
import type { Transformer } from '@quipt/project-transformer';
import { readText } from '@quipt/text-file';
import type { DiskListener } from './watch-fs';

/** Oxc, which loads only while the transform cache is cold. */
const OWN_DEPENDENCY = /[\\/]node_modules[\\/]@?oxc-/;
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

export const isOwnFile = (path: string): boolean => isQuiptFile(path) || OWN_DEPENDENCY.test(path);

function hasChanged(path: string, transformer: Transformer): boolean {
  const source = transformer.sourceText?.(path);
  try {
    return source !== undefined && source !== readText(path);
  } catch {
    return true;
  }
}

/**
 * The modules that run outside any test's context: environments and what they load. They run once
 * in a worker, so every later file that may use them depends on all of them.
 */
export class HostModules {
  readonly #told = new Set<string>();

  constructor(
    private readonly listener: DiskListener,
    private readonly transformer: Transformer,
  ) {}

  /** Tells of the version of each package that has loaded since the last call. */
  tellVersions(): void {
    const folders = this.#untold('version').flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []);
    for (const folder of new Set(folders))
      this.listener.sawPath('file', `${folder}${sep}package.json`);
  }

  /** Tells of each module that has loaded since the last call. */
  tellModules(): void {
    const { listener } = this;
    for (const path of this.#untold('module')) {
      if (path.endsWith('.node'))
        listener.cannotFollow(`has the native addon ${path} in its environment`);
      listener.sawPath('file', path);
      if (hasChanged(path, this.transformer))
        listener.cannotFollow(`has an outdated ${path} in its environment`);
      listener.saw(['host-module', path]);
    }
  }

  #untold(subject: string): string[] {
    const paths = Object.keys(require.cache).filter((path) => !this.#told.has(subject + path));
    for (const path of paths) this.#told.add(subject + path);
    return paths.filter((path) => !isOwnFile(path));
  }
}
