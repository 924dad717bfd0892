import { join } from 'node:path';
import { encodeText } from '@quipt/text-file';
import fc from 'fast-check';
import { findTsconfig, readTsconfig } from '../src';
import { parseJsonc } from '../src/tsconfig/jsonc';
import { project } from './support';

test('comments and trailing commas never change a value', () => {
  const tricky = fc.string({
    unit: fc.constantFrom('//', '/*', '*/', ',', '}', ']', '"', '\\', '\n'),
  });
  fc.assert(
    fc.property(fc.array(fc.oneof(tricky, fc.jsonValue()), { minLength: 1 }), (values) => {
      const items = values.map((value) => `/* " */ ${JSON.stringify(value)}, // ] "\r\n`);
      expect(parseJsonc(`[${items.join('')}]`)).toEqual(JSON.parse(JSON.stringify(values)));
    }),
    { seed: 1 },
  );
});

test('merges what it extends, with paths tied to the file that declares them', () => {
  const { root } = project({
    'node_modules/preset/package.json': { main: 'index.js' },
    'node_modules/preset/index.js': '',
    'node_modules/preset/tsconfig.json': {
      compilerOptions: { strict: true, jsx: 'react', target: 'es5' },
    },
    'base.json': {
      compilerOptions: { baseUrl: 'lib', target: 'es2020', paths: { '@/*': ['${configDir}/*'] } },
    },
    'app/tsconfig.json': encodeText(
      '{ "extends": ["preset", "../base"], // why\r\n "compilerOptions": { "jsx": null, }, }',
      'utf16le',
    ),
  });
  expect(findTsconfig(join(root, 'app/src/deep'))?.compilerOptions).toEqual({
    strict: true,
    target: 'es2020',
    baseUrl: join(root, 'lib'),
    paths: { '@/*': [`${join(root, 'app')}/*`] },
    pathsBasePath: root,
  });
});

test.each([
  ['{ "extends": "./tsconfig.json" }', 'in a circle'],
  ['{ "extends": "absent" }', 'extends "absent", which does not exist'],
  ['{ "compilerOptions": ', /Cannot read .*tsconfig\.json/],
])('%s is refused', (text, message) => {
  const { root } = project({ 'tsconfig.json': text });
  expect(() => readTsconfig(join(root, 'tsconfig.json'))).toThrow(message);
});
