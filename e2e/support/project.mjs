// End-to-end tests write a small project, start the real command in it, and read its results.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('../..', import.meta.url));
export const bin = join(repository, 'packages/quipt/bin/quipt.js');

const RUN_LIMIT_MS = 60_000;
const KEPT_VARIABLES = ['PATH', 'HOME', 'SystemRoot', 'TEMP', 'TMPDIR'];

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'quipt-e2e-')));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

/** A small environment, so that CI variables and colours are off unless a test sets them. */
export function environment(extra = {}) {
  const kept = KEPT_VARIABLES.filter((name) => name in process.env);
  return { ...Object.fromEntries(kept.map((name) => [name, process.env[name]])), ...extra };
}

/**
 * Starts a command. `done` gives `{ code, signal, stdout, stderr, output }`, and `until(pattern)`
 * waits for output that matches.
 */
export function start(command, args, { env, ...options } = {}) {
  const child = spawn(command, args, {
    env: environment(env),
    timeout: RUN_LIMIT_MS,
    killSignal: 'SIGKILL',
    ...options,
  });
  const seen = { stdout: '', stderr: '', output: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name]?.setEncoding('utf8').on('data', (text) => {
      seen[name] += text;
      seen.output += text;
      child.emit('output');
    });
  }
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, ...seen }));
  });
  const until = (pattern) =>
    new Promise((resolve, reject) => {
      const check = () => pattern.test(seen.output) && resolve();
      child.on('output', check);
      done.then(() => reject(new Error(`It ended without ${pattern}:\n${seen.output}`)), reject);
      check();
    });
  return { child, done, until };
}

class Project {
  #runs = 0;

  constructor(home) {
    this.dir = join(home, 'project');
    this.cacheDirectory = join(home, 'cache');
  }

  path(name) {
    return join(this.dir, name);
  }

  /** Writes files by name. A plain object becomes JSON. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      const isData = typeof content !== 'string' && !Buffer.isBuffer(content);
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), isData ? JSON.stringify(content, null, 2) : content);
    }
    return this;
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  has(name) {
    return fs.existsSync(this.path(name));
  }

  /** Makes packages that this repository has installed, its own included, importable. */
  link(...names) {
    for (const name of names) {
      const link = this.path(`node_modules/${name}`);
      fs.mkdirSync(dirname(link), { recursive: true });
      fs.symlinkSync(join(repository, 'node_modules', name), link, 'junction');
    }
    return this;
  }

  /** Starts Quipt with a cache of the project's own. See {@link start}. */
  start(args = [], options = {}) {
    const all = [bin, `--cacheDirectory=${this.cacheDirectory}`, ...args];
    return start(process.execPath, all, { cwd: this.dir, ...options });
  }

  /** Runs Quipt with these flags alone. */
  cli(args, options) {
    return this.start(args, options).done;
  }

  /**
   * Runs Quipt and reads its JSON report too: `report` as written, `files` by relative path, `tests`
   * by full name, and `verdicts`, the status of each test by full name.
   */
  async run(args = [], options) {
    const path = join(dirname(this.dir), `report-${this.#runs++}.json`);
    const result = await this.cli([...args, '--json', `--outputFile=${path}`], options);
    const report = fs.existsSync(path) ? JSON.parse(fs.readFileSync(path, 'utf8')) : undefined;
    const files = report?.testResults ?? [];
    const tests = files.flatMap((file) => file.assertionResults);
    const nameOf = (file) => relative(this.dir, file.name).replaceAll('\\', '/');
    return {
      ...result,
      report,
      files: Object.fromEntries(files.map((file) => [nameOf(file), file])),
      tests: Object.fromEntries(tests.map((test) => [test.fullName, test])),
      verdicts: Object.fromEntries(tests.map((test) => [test.fullName, test.status])),
    };
  }
}

/** A project in a new temporary folder, with an empty package.json unless `files` has one. */
export function project(files = {}) {
  const home = fs.mkdtempSync(join(scratch, 'p-'));
  return new Project(home).write({ 'package.json': {}, ...files });
}
