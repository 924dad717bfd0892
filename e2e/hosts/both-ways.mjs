// A tool's project, installed twice: with Jest, and after the one step that puts Quipt in its place.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { succeed } from '../support/commands.mjs';
import { project, repository, start } from '../support/project.mjs';

export const QUIPT = 'node_modules/quipt/bin/quipt.js';

const LIMIT_MS = 30 * 60_000;

const INSTALL = ['install', '--no-audit', '--no-fund', '--ignore-scripts', '--prefer-offline'];
const install = (cwd, ...args) => succeed(cwd, 'npm', [...INSTALL, ...args]);

/** Packs this checkout into the project, and installs it from there. */
async function installQuipt(dir, flags) {
  await succeed(repository, 'npm', ['run', 'pack', '--', join(dir, 'tarballs')]);
  const tarballs = fs.readdirSync(join(dir, 'tarballs')).map((name) => `./tarballs/${name}`);
  await install(dir, '--save-dev', ...flags, ...tarballs);
}

function write(dir, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(dir, name)), { recursive: true });
    fs.writeFileSync(
      join(dir, name),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }
}

/** `run(script, args)` starts a Node script there, and `json(name)` takes a file that it wrote. */
const placeAt = (dir) => ({
  dir,
  run: (script, args, env) =>
    start(process.execPath, [script, ...args], { cwd: dir, env, timeout: LIMIT_MS }).done,
  json(name) {
    const value = JSON.parse(fs.readFileSync(join(dir, name), 'utf8'));
    fs.rmSync(join(dir, name));
    return value;
  },
});

/** With QUIPT_HOSTS set to a folder, the installs are kept there for the next run. */
async function withJest(name, manifest, files, flags = []) {
  const dir = join(process.env.QUIPT_HOSTS ?? project().dir, `hosts-${name}`);
  if (!fs.existsSync(join(dir, 'package-lock.json'))) {
    write(dir, { 'package.json': { private: true, ...manifest } });
    await install(dir, ...flags);
  }
  write(dir, files);
  return placeAt(dir);
}

/** One project that has both Jest and Quipt. */
export async function sideBySide(name, manifest, files, flags) {
  const place = await withJest(name, manifest, files, flags);
  await installQuipt(place.dir, flags);
  return place;
}

export async function bothWays(name, manifest, files) {
  const jest = await withJest(name, manifest, files);
  const dir = `${jest.dir}-quipt`;
  if (!fs.existsSync(dir)) fs.cpSync(jest.dir, dir, { recursive: true, verbatimSymlinks: true });
  await installQuipt(dir, []);
  await succeed(dir, process.execPath, [QUIPT, '--installAsJest']);
  await install(dir);
  assert.doesNotMatch(fs.readFileSync(join(dir, 'package-lock.json'), 'utf8'), /\/jest-cli"/);
  write(dir, files);
  return { jest, quipt: placeAt(dir) };
}

/** What two runs have to agree on: the exit code, and each test's status in the JSON report. */
export async function verdictsOf(place, script, args, env, outputFlag = '--outputFile') {
  const flags = ['--json', `${outputFlag}=${join(place.dir, 'report.json')}`];
  const { code, output } = await place.run(script, [...args, ...flags], env);
  assert.ok(fs.existsSync(join(place.dir, 'report.json')), output);
  const tests = place
    .json('report.json')
    .testResults.flatMap(({ name, status, assertionResults }) => [
      `${name.slice(place.dir.length + 1)}: ${status}`,
      ...assertionResults.map((test) => `${test.title}: ${test.status}`),
    ]);
  return { code, tests: tests.sort() };
}
