// Bundles the named packages, or all of them. Type declarations come from `tsc -b`.
import { bundle } from './workspace/bundle';
import { readPackages } from './workspace/packages';

const wanted = process.argv.slice(2);
const packages = readPackages().filter(({ id }) => wanted.length === 0 || wanted.includes(id));
const unknown = wanted.filter((name) => !packages.some(({ id }) => id === name));
if (unknown.length > 0) throw new Error(`No such folder in packages/: ${unknown.join(', ')}`);

for (const each of packages) {
  bundle(each).catch((error: unknown) => {
    console.error(
      `${each.manifest.name} did not build.`,
      error instanceof Error ? error.message : error,
    );
    process.exitCode = 1;
  });
}
