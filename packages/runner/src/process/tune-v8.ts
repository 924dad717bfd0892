import { setFlagsFromString } from 'node:v8';

/** Node's own compiled code is refused once a flag has changed, so what every run needs comes first. */
const NEEDED = ['node:async_hooks', 'node:console', 'node:os', 'node:perf_hooks', 'node:zlib'];

/**
 * Makes V8 wait longer before it optimises a function. Most code in a test run is merely warm, and
 * dies with its file's context: optimising it took a sixth of all processor time, from the cores
 * that other workers need. Hot loops still get there within milliseconds.
 *
 * Call it before anything is compiled. The flag is that of Node 20's V8.
 */
export function tuneV8(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  for (const name of NEEDED) require(name);
  setFlagsFromString('--interrupt-budget=800000');
}
