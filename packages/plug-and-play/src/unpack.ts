import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import type { Locator, PnpApi } from './api';

/** A package, and its place in a tree of node_modules. */
interface Placed {
  locator: Locator;
  from: string;
  to: string;
}

function* layOut(
  api: PnpApi,
  locator: Locator,
  to: string,
  above: string[] = [],
): Generator<Placed> {
  const { packageLocation: from, packageDependencies } = api.getPackageInformation(locator);
  // The binaries of other platforms are listed, but not installed.
  if (above.includes(from) || !fs.existsSync(from)) return;
  yield { locator, from, to };
  for (const [name, reference] of packageDependencies) {
    if (reference === null) continue;
    const place = join(to, 'node_modules', name);
    yield* layOut(api, api.getLocator(name, reference), place, [...above, from]);
  }
}

/** With calls that Yarn serves from an archive, which `cpSync` is not. */
function copy(from: string, to: string): void {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) copy(source, target);
    else fs.writeFileSync(target, fs.readFileSync(source));
  }
}

/** Copies a package with its dependencies into `cache`, as npm would install them, once. */
export function unpack(api: PnpApi, locator: Locator, cache: string): string {
  const inner = join('node_modules', locator.name);
  const packages = [...layOut(api, locator, inner)];
  const versions = JSON.stringify(packages.map((each) => each.locator));
  const home = join(cache, `unpacked-${createHash('sha1').update(versions).digest('hex')}`);
  if (!fs.existsSync(home)) {
    const draft = fs.mkdtempSync(`${home}-`);
    try {
      for (const { from, to } of packages) copy(from, join(draft, to));
      fs.renameSync(draft, home);
    } catch (error) {
      fs.rmSync(draft, { recursive: true, force: true });
      // Unless another worker was quicker.
      if (!fs.existsSync(home)) throw error;
    }
  }
  return join(home, inner);
}
