import type { GlobalConfig } from '@quipt/protocol';
import fc from 'fast-check';
import { choose, withChoices } from '../src/choices';
import { Menu } from '../src/menu';
import type { WatchPlugin } from '../src/plugins/api';
import { RunQueue } from '../src/run-queue';
import { splitKeys } from '../src/terminal/keys';
import type { Terminal } from '../src/terminal/terminal';

const base = {
  watch: true,
  watchAll: false,
  testPathPatterns: [],
  nonFlagArgs: ['a.js'],
} as unknown as GlobalConfig;
const settle = () => new Promise((resolve) => setImmediate(resolve));

test('input splits back into the keys that made it', () => {
  const key = fc.constantFrom('a', 'é', '🙂', '\r', '\x7F', '\x1B[A', '\x1B[3~', '\x1BOB', '[');
  fc.assert(
    fc.property(fc.array(key), (keys) => void expect(splitKeys(keys.join(''))).toEqual(keys)),
    { seed: 1 },
  );
});

describe('choices', () => {
  test('a filter looks at all tests, and an empty one is none', () => {
    const filtered = choose({}, { testPathPattern: 'cart' });
    expect(withChoices(base, filtered)).toMatchObject({
      onlyChanged: false,
      testPathPatterns: ['cart'],
      nonFlagArgs: [],
    });
    expect(withChoices(base, choose(filtered, { testPathPatterns: [''] })).onlyChanged).toBe(true);
  });

  test('neither a snapshot update nor a foreign key lasts', () => {
    expect(choose({}, { updateSnapshot: 'all', rootDir: '/', bail: true } as never)).toEqual({
      bail: 1,
    });
  });
});

describe('a plugin', () => {
  function menuWith(plugin: WatchPlugin, isRunning = false) {
    const controls = {
      config: base,
      isRunning,
      run: jest.fn(),
      interrupt: jest.fn(async () => {}),
      quit: jest.fn(),
    };
    const terminal = { clear: jest.fn(), showError: jest.fn() };
    const withKey = { getUsageInfo: () => ({ key: 'a', prompt: 'ask' }), ...plugin };
    return {
      controls,
      terminal,
      menu: new Menu([withKey], controls, terminal as unknown as Terminal, 'watch'),
    };
  }

  test('keeps its prompt while files change, and the run follows', async () => {
    let close = () => {};
    const { menu, controls } = menuWith({
      run: () => new Promise<void>((resolve) => (close = resolve)),
    });
    menu.press('a');
    menu.runUnlessPrompting();
    expect(controls.run).not.toHaveBeenCalled();
    close();
    await settle();
    expect(controls.run).toHaveBeenCalledTimes(1);
  });

  test('gets the keys typed while a run was stopping, but never Ctrl-C', async () => {
    const onKey = jest.fn();
    const { menu, controls } = menuWith({ onKey, run: () => new Promise(() => {}) }, true);
    for (const key of ['a', 'q', '\x03']) menu.press(key);
    await settle();
    expect(onKey.mock.calls).toEqual([['q']]);
    expect(controls.quit).toHaveBeenCalledTimes(1);
  });

  test('that throws is reported, and gives the keyboard back', async () => {
    const error = new Error('broken');
    const { menu, controls, terminal } = menuWith({ run: () => Promise.reject(error) });
    menu.press('a');
    await settle();
    menu.press('q');
    expect(terminal.showError).toHaveBeenCalledWith(error);
    expect(controls.quit).toHaveBeenCalled();
  });
});

test('a new run aborts the current one, and only the latest follows it', async () => {
  const log: string[] = [];
  const queue = new RunQueue((error) => log.push(String(error)));
  queue.replace(
    (signal) =>
      new Promise((_, reject) => signal.addEventListener('abort', () => reject('aborted'))),
  );
  await settle();
  for (const name of ['second', 'third']) queue.replace(async () => void log.push(name));
  await settle();
  expect(log).toEqual(['aborted', 'third']);
});
