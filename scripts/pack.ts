// Writes one tarball per package into out/, or into the folder given.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './workspace/packages';

const out = resolve(process.argv[2] ?? join(root, 'out'));
mkdirSync(out, { recursive: true });
for (const name of readdirSync(out)) if (/^quipt-.*\.tgz$/.test(name)) rmSync(join(out, name));

execFileSync('npm', ['pack', '--workspaces', '--loglevel=warn', '--pack-destination', out], {
  cwd: root,
  stdio: 'inherit',
  shell: process.platform === 'win32',
});
