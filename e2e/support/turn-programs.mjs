// Test files whose hooks and tests leave promise chains and ticks behind. Each step
// notes how far the others have come, and the file saves those notes beside itself.
import fc from 'fast-check';

const PRELUDE = `
const notes = [];
const mock = jest.fn();
let [turns, ticks] = [0, 0];
function step(length) {
  notes.push([turns, ticks, mock.mock.calls.length].join());
  require('fs').writeFileSync(__filename + '.notes', notes.join(' '));
  if (length > 0) (async () => { while (length--) { await null; turns++; mock(); } })();
  process.nextTick(() => ticks++);
}
const tries = {};
const failOnce = (id) => { if (!tries[id]) throw new Error((tries[id] = 'first')); };
`;

const BODIES = [
  (step) => `() => { ${step}; }`,
  (step) => `() => { ${step}; }`,
  (step) => `async () => { ${step}; }`,
  (step) => `async () => { await null; ${step}; await null; }`,
  (step) => `async () => { await new Promise(process.nextTick); ${step}; }`,
  (step) => `() => { ${step}; return { then: (resolve) => resolve() }; }`,
  (step) => `(done) => { ${step}; done(); }`,
  (step) => `(done) => { process.nextTick(() => { done(); ${step}; }); }`,
  (step) => `function* () { ${step}; yield Promise.resolve(); ${step}; }`,
  (step) => `function* () { ${step}; yield [Promise.resolve(), { a: (back) => back() }]; }`,
];

let ids = 0;
const length = fc.constantFrom(0, 0, 1, 5, 30, 250, 250, 250);
const failure = fc.constantFrom('', '', '', '', '', 'always', 'once');
const body = fc.tuple(fc.constantFrom(...BODIES), length, failure).map(([shape, turns, fails]) => {
  // A throw from a tick would be uncaught.
  const canThrow = !shape('').includes('nextTick(');
  const ending = { always: '; throw new Error()', once: `; failOnce(${ids++})` }[fails];
  return shape(`step(${turns})${(canThrow && ending) || ''}`);
});

const HOOKS = ['beforeAll', 'beforeEach', 'afterEach', 'afterAll'];
const TESTS = ['test', 'test', 'test.skip', 'test.failing', 'test.concurrent', 'test.concurrent'];
const hook = fc.tuple(fc.constantFrom(...HOOKS), body).map(([name, fn]) => `${name}(${fn});`);
const test = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.tuple(fc.constantFrom(...TESTS), body).map(([name, fn]) => `${name}('', ${fn});`),
  },
  fc.constant(`test.todo('');`),
  length.map((turns) => `test.each([1, 2])('', (_) => step(${turns}));`),
  length.map((turns) => `test.concurrent.each([1, 2, 3])('', async (_) => step(${turns}));`),
);

const { content } = fc.letrec((tie) => ({
  block: fc
    .tuple(
      fc.constantFrom('describe', 'describe', 'describe', 'describe.skip'),
      fc.constantFrom('', '', 'jest.retryTimes(1, { entireDescribe: true });'),
      tie('content'),
    )
    .map(([name, retries, inner]) => `${name}('', () => {${retries}\n${inner}\n});`),
  content: fc
    .tuple(
      fc.array(hook, { maxLength: 2 }),
      test,
      fc.array(fc.oneof({ maxDepth: 2 }, test, test, tie('block')), { maxLength: 4 }),
    )
    .map((parts) => parts.flat().join('\n')),
}));

const program = fc
  .tuple(
    fc.constantFrom('', 'jest.retryTimes(2);', 'jest.retryTimes(1, { retryImmediately: true });'),
    fc.constantFrom('', '', '', 'plain', 'async'),
    length,
    content,
  )
  .map(([retries, handler, turns, declared]) => {
    const docblock = handler && `/** @jest-environment <rootDir>/${handler}.js */`;
    return `${docblock}${PRELUDE}${retries}\nstep(${turns});\n${declared}\nafterAll(() => step(0));`;
  });

const environment = (method) =>
  `module.exports = class extends require('jest-environment-node').TestEnvironment { ${method} }`;

/** A project of `count` such files, by name. */
export const turnPrograms = (count, seed) => ({
  'package.json': { jest: { transform: {}, clearMocks: true, maxConcurrency: 2 } },
  'plain.js': environment('handleTestEvent() {}'),
  'async.js': environment('async handleTestEvent() {}'),
  ...Object.fromEntries(
    fc.sample(program, { numRuns: count, seed }).map((text, at) => [`${at}.test.js`, text]),
  ),
});
