import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

test('the types accept and refuse what types/usage.ts says', () => {
  const args = [require.resolve('typescript/lib/tsc.js'), '--project', join(__dirname, 'types')];
  const { stdout, status } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
}, 60_000);
