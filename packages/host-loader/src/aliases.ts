import Module from 'node:module';

/** By specifier, what makes the exports that stand in for a package. */
export type Aliases = Record<string, () => unknown>;

type Load = (specifier: string, ...rest: unknown[]) => unknown;

/** Serves the aliases to everything that Node's `require` loads during `work`, however deep. */
export function withAliases<T>(aliases: Aliases, work: () => T): T {
  if (Object.keys(aliases).length === 0) return work();
  // Node 20 has no public hook into `require`.
  const loader = Module as unknown as { _load: Load };
  const load = loader._load;
  const aliased: Load = (specifier, ...rest) =>
    Object.hasOwn(aliases, specifier)
      ? aliases[specifier]?.()
      : load.call(loader, specifier, ...rest);
  loader._load = aliased;
  try {
    return work();
  } finally {
    if (loader._load === aliased) loader._load = load;
  }
}
