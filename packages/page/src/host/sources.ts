import type { Transformer } from '@quipt/project-transformer';
import type { Resolver } from '@quipt/resolve';
import { askSources, forgetModule } from './ask';

type Asked = 'isMapped' | 'lookupPaths' | 'resolve' | 'tryResolve';

const asked: Pick<Resolver, Asked> = {
  tryResolve: (specifier, from, { conditions, paths = [] }) =>
    askSources('resolve', specifier, from, conditions.join(), ...paths) ?? undefined,
  resolve: (specifier, from, options) =>
    asked.tryResolve(specifier, from, options) ??
    askSources('explainMissing', specifier, from, options.conditions.join()),
  isMapped: (specifier) => askSources('isMapped', specifier),
  lookupPaths: (from) => askSources('lookupPaths', from),
};

/** The host's resolver for the running file's project, as far as a registry uses one. */
export const resolver = asked as Resolver;

/** The host's transformer for the running file's project. */
export const transformer: Transformer = {
  transform: (path) => askSources('module', path),
  transformAsync: (path) => Promise.resolve(transformer.transform(path)),
  transformJson: (path) => askSources('json', path),
  sourceMap: (path) =>
    (askSources('sourceMap', path) ?? undefined) as ReturnType<Transformer['sourceMap']>,
  sourceText: (path) => askSources('sourceText', path) ?? undefined,
  invalidate(paths) {
    const stale = [...paths];
    stale.forEach(forgetModule);
    return stale;
  },
  cachePath: () => undefined,
};
