import { asV8Frames } from '../src/frame/other-stacks';

test("Firefox's and WebKit's frames become V8's, less those that the hook drops", () => {
  const stack = [
    'Ask ada@example.org',
    'fail@http://127.0.0.1:1/page.js:9:9',
    'add@file:///app/cart.js:3:7',
    '@file:///app/cart.test.js:5:1',
  ];
  const prepare = (_: Error, [site]: object[]) =>
    String(site).includes('page.js') ? 'Error' : `Error\n    at ${String(site)}`;
  expect(asV8Frames(stack.join('\n'), prepare).split('\n')).toEqual([
    'Ask ada@example.org',
    '    at add (file:///app/cart.js:3:7)',
    '    at <anonymous> (file:///app/cart.test.js:5:1)',
  ]);
});
