import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findChromium } from '../src/launch/find-browser';
import { chromiumFlags } from '../src/launch/flags';
import { readOptions } from '../src/launch/options';
import { loadPlaywright } from '../src/launch/playwright';

jest.mock('node:module', () => ({
  createRequire: () => ({
    resolve() {
      throw new Error('Cannot find module');
    },
  }),
}));

test('a missing peer gives the command that installs it', () => {
  expect(() => loadPlaywright('/project')).toThrow('npm install --save-dev playwright-core');
});

test('it finds the named browser, or else the first that is a program', () => {
  const folder = mkdtempSync(join(tmpdir(), 'quipt-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'chromium-browser'), '', { mode: 0o755 });
  writeFileSync(join(folder, 'microsoft-edge'), '', { mode: 0o755 });
  const system = { env: { PATH: folder }, platform: 'linux' as const };

  expect(findChromium(undefined, system)).toBe(join(folder, 'chromium-browser'));
  expect(findChromium('msedge', system)).toBe(join(folder, 'microsoft-edge'));
  expect(findChromium('chrome', system)).toBeUndefined();
});

test.each([
  [{ browser: 'lynx' }, /browser must be one of chrome, .*, but is "lynx"/],
  [{ viewport: { width: 0, height: 1 } }, /viewport must be like/],
  [{ customExportConditions: 'node' }, /must be an array of strings/],
])('%j is refused', (options, message) => {
  expect(() => readOptions(options)).toThrow(message);
});

test('--headed goes before the options', () => {
  const { launch } = readOptions({ launchOptions: { headless: true } }, true);
  expect(launch.options.headless).toBe(false);
});

test("the project's lists of features and of V8's flags are added to ours", () => {
  const args = [
    '--disable-features=A',
    '--js-flags=--expose-gc',
    '--lang=de',
    '--disable-features=B',
  ];
  expect(chromiumFlags({ args }).filter((flag) => /features|js-flags|lang/.test(flag))).toEqual([
    '--lang=de',
    expect.stringMatching(/^--disable-features=\w.*,A,B$/),
    expect.stringMatching(/^--js-flags=--\S+ --expose-gc$/),
  ]);
});
