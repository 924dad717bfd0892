import { withRealFs as shield } from '@quipt/isolation/internal';
import { loadProgram } from './load-program';
import { PackLoader, type CachingLoaderOptions } from './pack-loader';

/** Loads a tree of CommonJS modules from one file of sources, resolutions and compiled code. */
export class CachingLoader extends PackLoader {
  /** @param entry The real, absolute path of the first module. */
  constructor(entry: string, options: CachingLoaderOptions) {
    super(entry, { ...options, shield });
  }
}

/**
 * Starts a program from the user's private cache, and saves what it has compiled when it exits. It
 * does for Node 20 what `module.enableCompileCache` does later, and spares the resolving too.
 *
 * @param only The specifiers to follow. Node loads all others.
 */
export const requireCached = (entry: string, only?: RegExp): unknown =>
  loadProgram(entry, { only, shield });
