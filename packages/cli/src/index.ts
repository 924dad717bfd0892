export { run } from './run';
export { runCLI, type CliResult } from './run-cli';

if (process.versions.pnp)
  (require('@quipt/plug-and-play') as typeof import('@quipt/plug-and-play')).unpackLibraries();
