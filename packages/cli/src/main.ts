// The command as a script.
import { launchWorker, type Launched } from '@quipt/pool/internal-launch';
import { applyEnvironment } from './environment';

/** Quipt's own code, and the libraries that every run loads. */
const CACHED = /^(?:\.|@quipt\/|picomatch$)/;
/** The commonest flags that need no worker. With any other such flag, one is started in vain. */
const WORKERLESS = /^-(?:[hiv]|-(?:help|version|runInBand|listTests|showConfig))$/;

/** Node takes longer to start than all that the host has to do first, so the worker goes ahead. */
function launchFirstWorker(): Launched | undefined {
  if (process.versions.pnp || process.argv.some((each) => WORKERLESS.test(each))) return undefined;
  applyEnvironment({});
  return launchWorker(1);
}

/**
 * The host's code is merely warm, and optimising it as early as Node 20 does takes a core from the
 * workers. Node's own compiled code is refused once a flag has changed, so what is needed comes first.
 */
function optimiseLater(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  for (const name of ['vm', 'zlib']) require(`node:${name}`);
  (require('node:v8') as typeof import('node:v8')).setFlagsFromString('--interrupt-budget=800000');
}

const launched = launchFirstWorker();
optimiseLater();
const { requireOwn } =
  require('@quipt/code-cache/internal') as typeof import('@quipt/code-cache/internal');
void (requireOwn(`${__dirname}/internal.js`, CACHED) as typeof import('./internal')).main(launched);
