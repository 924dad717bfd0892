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

const launched = launchFirstWorker();
const { requireOwn } =
  require('@quipt/code-cache/internal') as typeof import('@quipt/code-cache/internal');
void (requireOwn(`${__dirname}/internal.js`, CACHED) as typeof import('./internal')).main(launched);
