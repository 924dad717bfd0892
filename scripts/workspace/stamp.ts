import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle';
import type { WorkspacePackage } from './packages';

/** The package that carries the stamp, and so is bundled after all others. */
export const STAMPED = 'build';

/** Bundles `@quipt/build` with a hash of every other package's manifest and code. */
export async function stamp(packages: WorkspacePackage[]): Promise<void> {
  const hash = createHash('sha256');
  for (const { id, dir, manifest } of packages) {
    const dist = join(dir, 'dist');
    const names = id !== STAMPED && existsSync(dist) ? readdirSync(dist).sort() : [];
    hash.update(JSON.stringify(manifest));
    for (const name of names) if (name.endsWith('.js')) hash.update(readFileSync(join(dist, name)));
  }
  const carrier = packages.find(({ id }) => id === STAMPED);
  if (!carrier) throw new Error(`packages/${STAMPED} is missing.`);
  await bundle(carrier, {
    'STAMP.id': JSON.stringify(hash.digest('hex').slice(0, 12)),
    'STAMP.version': JSON.stringify(carrier.manifest.version),
  });
}
