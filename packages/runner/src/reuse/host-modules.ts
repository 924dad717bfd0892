import Module from 'node:module';
import { sep } from 'node:path';
import { isQuiptFile } from '@quipt/build';
import type { Witness } from './observations';
import { attach, before, tapsOn } from './taps';
import { sawPath } from './watch-fs';

/** Oxc, which loads only while the transform cache is cold. */
const OWN_DEPENDENCY = /[\\/]node_modules[\\/]@?oxc-/;
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

const isOwn = (path: string): boolean => isQuiptFile(path) || OWN_DEPENDENCY.test(path);

/**
 * The modules that run outside any test's context: environments and what they load. They run once
 * in a worker, so every later file that may use them depends on all of them.
 */
export class HostModules {
  readonly #told = new Set<string>();

  /** Tells of the version of each package that has loaded since the last call. */
  tellVersions(witness: Witness): void {
    for (const path of this.#untold('version')) {
      const folder = PACKAGE_FOLDER.exec(path)?.[0];
      if (folder !== undefined) sawPath(witness, 'file', `${folder}${sep}package.json`);
    }
  }

  /** Tells of each module that has loaded since the last call. */
  tellModules(witness: Witness): void {
    for (const path of this.#untold('module')) {
      if (path.endsWith('.node')) witness.lost(`has the native addon ${path} in its environment`);
      witness.saw(['host-module', path]);
    }
  }

  #untold(subject: string): string[] {
    const paths = Object.keys(require.cache).filter((path) => !this.#told.has(subject + path));
    for (const path of paths) this.#told.add(subject + path);
    return paths.filter((path) => !isOwn(path));
  }
}

/**
 * While Node loads a package, Quipt puts the real `fs` in place of any stand-ins. This calls
 * `rewatch` as the package's own code starts, lest it keep a function that we do not hear.
 */
export function beforeEachPackage(rewatch: () => void): void {
  const around = before(([, path]) => isOwn(String(path)) || rewatch());
  attach(tapsOn(Module.prototype, (name) => (name === '_compile' ? around : undefined)));
}
