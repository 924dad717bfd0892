// The entry that the host starts as a child process, or requires for --runInBand.
import { requireOwn } from '@quipt/code-cache/internal';
import { tuneV8 } from './process/tune-v8';

/** Quipt's own code, and the libraries that most runs load. */
const CACHED = /^(?:\.|@quipt\/|@sinonjs\/|@jridgewell\/|pretty-format$)/;

if (require.main === module) tuneV8();
if (process.versions.pnp)
  (require('@quipt/plug-and-play') as typeof import('@quipt/plug-and-play')).unpackLibraries();

const runner = requireOwn(`${__dirname}/index.js`, CACHED) as typeof import('./index');

export const { createWorker } = runner;

if (require.main === module) void runner.serve();
