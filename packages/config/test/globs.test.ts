import { expandGlob } from '../src/kinds/root-dir';

test.each([
  [String.raw`src\**\*.test.js`, 'src/**/*.test.js'],
  [String.raw`src\[ab]*\!(skip).js`, 'src/[ab]*/!(skip).js'],
  [String.raw`app/\[id\]/\(shop\)/*\.js`, String.raw`app/\[id\]/\(shop\)/*\.js`],
])('backslashes in %s separate or escape', (glob, expected) => {
  expect(expandGlob(glob, '/')).toBe(expected);
});
