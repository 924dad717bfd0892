import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { chooseExecutor, dispatch, FileQueue } from '../src/internal';

const runOf = (path, config = {}) => ({ file: { path, context: { config } }, hasEnded: false });
const pathOf = (run) => run?.file.path;

test('a project whose share is used up lets other files pass, and comes first after', () => {
  const db = { maxWorkers: 1 };
  const runs = [runOf('db1', db), runOf('db2', db), runOf('a'), runOf('b')];
  const queue = new FileQueue(runs);
  expect([queue.take(), queue.take()].map(pathOf)).toEqual(['db1', 'a']);
  expect(queue.size).toBe(2);
  runs[0].hasEnded = true;
  expect([queue.take(), queue.take(), queue.take()].map(pathOf)).toEqual(['db2', 'b', undefined]);
});

test('whatever ends or is put back, no share is exceeded or left idle, and each file ends once', () => {
  const limits = fc.array(fc.option(fc.integer({ min: 1, max: 3 }), { nil: undefined }), {
    minLength: 3,
    maxLength: 3,
  });
  const owners = fc.array(fc.nat(2), { maxLength: 20 });
  const property = fc.property(
    limits,
    owners,
    fc.infiniteStream(fc.nat(99)),
    (limits, owners, dice) => {
      const projects = limits.map((maxWorkers) => ({ maxWorkers }));
      const runs = owners.map((owner, index) => runOf(index, projects[owner]));
      const queue = new FileQueue(runs);
      const [running, ended] = [[], []];
      do {
        for (let run; (run = queue.take());) running.push(run);
        for (const config of projects) {
          const count = (list) =>
            list.filter((run) => run.file.context.config === config && !run.hasEnded).length;
          expect(count(running)).toBe(Math.min(count(runs), config.maxWorkers ?? Infinity));
        }
        const roll = dice.next().value;
        for (const run of running.splice(roll % running.length, 1)) {
          if (roll > 80) queue.putBack([run]);
          else ended.push(Object.assign(run, { hasEnded: true }));
        }
      } while (running.length + queue.size > 0);
      expect(ended.map(pathOf).sort((a, b) => a - b)).toEqual(runs.map(pathOf));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 50 });
});

describe('dispatch', () => {
  function dispatchByLetter(paths, onFile = () => undefined) {
    const log = [];
    const controller = new AbortController();
    const executor = (name) => ({
      async run(queue) {
        for (let run; (run = queue.take()); onFile(controller)) log.push(`${name} ${pathOf(run)}`);
      },
    });
    const executors = { a: executor('A'), b: executor('B') };
    const executorOf = ({ path }) => (log.push(`? ${path}`), executors[path[0]]);
    const runs = paths.map((path) => runOf(path));
    return dispatch(runs, executorOf, controller).then(() => log);
  }

  test('executors take turns, and a file is looked at once, when its turn comes', async () => {
    expect((await dispatchByLetter(['b1', 'a1', 'b2', 'a2'])).join(', ')).toBe(
      '? b1, B b1, ? a1, ? b2, B b2, ? a2, A a1, A a2',
    );
  });

  test('no executor starts after an abort', async () => {
    const log = await dispatchByLetter(['a1', 'b1'], (controller) => controller.abort());
    expect(log).not.toContain('B b1');
  });
});

test.each([
  ['node', '', 'workers'],
  ['browser', '', 'browser'],
  ['jsdom', '/** @jest-environment browser */', 'browser'],
  ['node', '#!/bin/node\n/**\n * @quipt-environment browser\n */', 'browser'],
  ['browser', '/** @jest-environment node */', 'workers'],
  ['node', 'test(); /** @jest-environment browser */', 'workers'],
])('in a %s project, %j runs on the %s', (testEnvironment, text, expected) => {
  const dir = mkdtempSync(join(tmpdir(), 'choose-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  writeFileSync(join(dir, 'a.test.js'), text);
  expect(chooseExecutor(runOf(join(dir, 'a.test.js'), { testEnvironment }).file)).toBe(expected);
});
