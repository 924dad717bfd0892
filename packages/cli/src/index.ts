export { run } from './run';
export { runCLI, type CliResult } from './run-cli';
