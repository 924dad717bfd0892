// Bundles the named packages, or all of them. Type declarations come from `tsc -b`.
import { bundle } from './workspace/bundle';
import { readPackages, type WorkspacePackage } from './workspace/packages';
import { stamp, STAMPED } from './workspace/stamp';

const wanted = process.argv.slice(2);
const all = readPackages();
const packages = all.filter(({ id }) => wanted.length === 0 || wanted.includes(id));
const unknown = wanted.filter((name) => !packages.some(({ id }) => id === name));
if (unknown.length > 0) throw new Error(`No such folder in packages/: ${unknown.join(', ')}`);

async function build(each: WorkspacePackage): Promise<void> {
  try {
    await bundle(each);
  } catch (error) {
    const reason = error instanceof Error ? error.message : error;
    console.error(`${each.manifest.name} did not build.`, reason);
    process.exitCode = 1;
  }
}

void Promise.all(packages.filter(({ id }) => id !== STAMPED).map(build)).then(() => stamp(all));
