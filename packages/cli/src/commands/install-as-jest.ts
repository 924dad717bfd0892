import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '@quipt/protocol';
import { resolveFrom } from '@quipt/resolve';
import { readText } from '@quipt/text-file';
import { jestPackageFiles } from './jest-package-files';

const FOLDER = 'quipt-as-jest';
const SPECIFIER = `file:./${FOLDER}`;
const LATEST_JEST = '30.0.0';

type Versions = Record<string, unknown>;

interface Manifest {
  version?: string;
  packageManager?: string;
  dependencies?: Versions;
  devDependencies?: Versions;
  resolutions?: Versions;
}

const readManifest = (path: string): Manifest => JSON.parse(readText(path)) as Manifest;

/** The version of the Jest that runs today, which may be one that a tool has brought along. */
function versionOfJest(folder: string): string {
  const tool = resolveFrom('react-scripts/package.json', folder);
  const path = resolveFrom('jest/package.json', tool ? join(tool, '..') : folder);
  return (path && readManifest(path).version) ?? LATEST_JEST;
}

function packageManagerOf(folder: string, { packageManager }: Manifest): string {
  if (packageManager) return packageManager.split('@')[0]!;
  if (existsSync(join(folder, 'pnpm-lock.yaml'))) return 'pnpm';
  return existsSync(join(folder, 'yarn.lock')) ? 'yarn' : 'npm';
}

/** Writes a small package named `jest` into the project, and makes package.json depend on it. */
export function installAsJest(folder: string): void {
  const path = join(folder, 'package.json');
  if (!existsSync(path)) {
    throw new UsageError(`${path} does not exist. Run --installAsJest where you install packages.`);
  }
  const manifest = readManifest(path);
  const version = versionOfJest(folder);
  mkdirSync(join(folder, FOLDER, 'bin'), { recursive: true });
  for (const [name, text] of Object.entries(jestPackageFiles(version))) {
    writeFileSync(join(folder, FOLDER, name), text, {
      mode: text.startsWith('#!') ? 0o755 : 0o644,
    });
  }

  const list = manifest.dependencies?.jest ? 'dependencies' : 'devDependencies';
  manifest[list] = { ...manifest[list], jest: SPECIFIER };
  const manager = packageManagerOf(folder, manifest);
  // npm gives it to every package whose range its version fits. The others have to be told.
  if (manager !== 'npm') manifest.resolutions = { ...manifest.resolutions, jest: SPECIFIER };
  const before = readText(path);
  const indent = /^[ \t]+(?=")/m.exec(before)?.[0] ?? 2;
  const text = `${JSON.stringify(manifest, null, indent)}\n`;
  writeFileSync(path, before.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
  process.stdout.write(
    `Wrote ${FOLDER}/, which stands in for Jest ${version}, and named it in package.json.\n` +
      `Now run \`${manager} install\`, and commit both.\n`,
  );
}
