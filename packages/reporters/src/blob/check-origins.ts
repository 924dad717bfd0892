import type { Origin, Shard } from './format';
import { list } from './list';

const OVERRIDE = 'If they are the same code, give every job the same QUIPT_REVISION.';

/** The sources that two shards saw differently. An untracked file counts only if both had it. */
function differingFiles(a: Origin, b: Origin): string[] {
  const edited = a.tree && b.tree ? Object.keys({ ...a.edited, ...b.edited }) : [];
  const untracked = Object.keys(a.untracked).filter((name) => name in b.untracked);
  return [
    ...edited.filter((name) => a.edited[name] !== b.edited[name]),
    ...untracked.filter((name) => a.untracked[name] !== b.untracked[name]),
  ];
}

/** Why these shards were not all made from one version of the code, that of the `checkout`. */
export function checkOrigins(
  shards: Shard[],
  checkout: Pick<Origin, 'revision' | 'tree'>,
): string[] {
  const known = shards.flatMap(({ name, header }) =>
    header.origin ? { name, ...header.origin } : [],
  );
  const written = new Set(known.flatMap((shard) => shard.written));

  const problems = known.flatMap((b, index) => {
    for (const a of known.slice(0, index)) {
      if (a.revision && b.revision && a.revision !== b.revision) {
        return `${a.name} was made from ${a.revision}, and ${b.name} from ${b.revision}. Run the stale shard again. ${OVERRIDE}`;
      }
      const files = differingFiles(a, b).filter((name) => !written.has(name));
      if (files.length > 0) {
        return `${a.name} and ${b.name} were made from different versions of ${list(files)}. Run the stale shard again. ${OVERRIDE}`;
      }
    }
    return [];
  });
  if (problems.length > 0) return problems;

  // Where only one side states its revision, the two cannot be compared.
  const stale = known.find(({ revision, tree }) =>
    tree && checkout.tree
      ? tree !== checkout.tree
      : !tree && !checkout.tree && revision && checkout.revision && revision !== checkout.revision,
  );
  return stale
    ? [
        `${stale.name} was made from ${stale.revision}, and this checkout is at ${checkout.revision}. Run the shards again, or merge where that revision is checked out. ${OVERRIDE}`,
      ]
    : [];
}
