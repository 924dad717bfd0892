// Under Quipt, the name "expect" gives the file's own `expect`, and an installed one shares that
// one's matchers through the global. An oracle must do neither.
Reflect.deleteProperty(globalThis, Symbol.for('$$jest-matchers-object'));
export const jestExpect = require(require.resolve('expect')).expect;
