import { setFlagsFromString } from 'node:v8';

/** Node's own compiled code is refused once a flag has changed, so what every run needs comes first. */
const NEEDED = ['async_hooks', 'console', 'fs/promises', 'os', 'perf_hooks', 'zlib'];

const FOR_NODE_20 = [
  // Most code in a run is merely warm. Optimising it as early as Node 20 does takes a sixth of all
  // processor time, from cores that other workers need. Hot loops still get there in milliseconds.
  '--interrupt-budget=800000',
  // `Collector` wants the use of the whole young generation.
  '--no-minor-gc-task',
];

/** Fits V8 to a process that runs many short-lived contexts. Call it before anything is compiled. */
export function tuneV8(): void {
  for (const name of NEEDED) require(`node:${name}`);
  // An `import()` in cached code for `Function` would go to the test file that first ran it.
  if ('SourceTextModule' in require('node:vm')) setFlagsFromString('--no-compilation-cache');
  // This leaves it to `Collector`, unless a single file fills the heap.
  setFlagsFromString('--heap-growing-percent=150');
  // A hidden class that is kept in case it is wanted again keeps its whole context.
  setFlagsFromString('--retain-maps-for-n-gc=0');
  if (process.versions.v8.startsWith('11.')) setFlagsFromString(FOR_NODE_20.join(' '));
}
