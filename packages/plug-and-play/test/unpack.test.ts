import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { PnpApi } from '../src/api';
import { unpack } from '../src/unpack';

const scratch = fs.mkdtempSync(join(tmpdir(), 'quipt-unpack-'));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

/** `a` needs `b`, which needs `a` again. A binary is not installed, and a peer is not provided. */
function install(versionOfB: string): PnpApi {
  const needs = {
    a: { a: '1', b: versionOfB, binary: '1', peer: null },
    b: { a: '1', b: versionOfB },
  } as Record<string, Record<string, string | null>>;
  for (const id of ['a-1', `b-${versionOfB}`]) {
    fs.mkdirSync(join(scratch, id, 'lib'), { recursive: true });
    fs.writeFileSync(join(scratch, id, 'lib/id'), id);
  }
  return {
    getLocator: (name, reference) => ({ name, reference }),
    getPackageInformation: ({ name, reference }) => ({
      packageLocation: join(scratch, `${name}-${reference}`),
      packageDependencies: new Map(Object.entries(needs[name] ?? {})),
    }),
  } as PnpApi;
}

test('a package is unpacked with what it needs, once for each set of versions', () => {
  const unpackWith = (b: string) => unpack(install(b), { name: 'a', reference: '1' }, scratch);
  const read = (...parts: string[]) => fs.readFileSync(join(...parts, 'lib/id'), 'utf8');
  const first = unpackWith('1');
  expect([read(first), read(first, 'node_modules/b')]).toEqual(['a-1', 'b-1']);
  expect(fs.readdirSync(join(first, 'node_modules'))).toEqual(['b']);
  expect(unpackWith('1')).toBe(first);
  expect(read(unpackWith('2'), 'node_modules/b')).toBe('b-2');
});
