import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(__dirname, '..', '..');

export interface Manifest {
  name: string;
  version: string;
  description?: string;
  exports?: Record<string, unknown>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  [field: string]: unknown;
}

export interface WorkspacePackage {
  /** The folder's name, such as `expect`. */
  id: string;
  dir: string;
  manifest: Manifest;
  /** Files of `src/`, without the extension, that the manifest's `exports` make public. */
  entries: string[];
}

export const readManifest = (dir: string): Manifest =>
  JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')) as Manifest;

export function readPackages(): WorkspacePackage[] {
  return readdirSync(join(root, 'packages'))
    .filter((id) => existsSync(join(root, 'packages', id, 'package.json')))
    .map((id) => {
      const dir = join(root, 'packages', id);
      const manifest = readManifest(dir);
      const subpaths = Object.keys(manifest.exports ?? {}).filter((key) =>
        /^\.\/[\w-]+$/.test(key),
      );
      return { id, dir, manifest, entries: ['index', ...subpaths.map((key) => key.slice(2))] };
    });
}

/** The folder of the workspace package that a name or specifier refers to, if any. */
export const workspaceId = (specifier: string): string | undefined =>
  /^(?:@quipt\/([^/]+)|(quipt))(?:\/|$)/.exec(specifier)?.slice(1).find(Boolean);

export const workspaceDependencies = ({ dependencies = {} }: Manifest): string[] =>
  Object.keys(dependencies).flatMap((name) => workspaceId(name) ?? []);
