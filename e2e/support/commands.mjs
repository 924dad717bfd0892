// Commands that install packages, for the tests that use Quipt as a user would have it.
import assert from 'node:assert/strict';
import { start } from './project.mjs';

const LIMIT_MS = 30 * 60_000;

/** Registry and proxy settings have to get through, but not those of the npm that runs the test. */
export const inheritedEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_TEST|CI$|FORCE_COLOR)/.test(name)),
);

/** Runs a command that has to exit with 0, and gives its `stdout` and `output`. */
export async function succeed(cwd, command, args, env = {}) {
  const options = { cwd, env: { ...inheritedEnv, ...env }, timeout: LIMIT_MS };
  const result = await start(command, args, options).done;
  assert.equal(result.code, 0, result.output);
  return result;
}
