// The command as a script.
import { requireOwn } from '@quipt/code-cache/internal';

/** Quipt's own code, and the libraries that every run loads. */
const CACHED = /^(?:\.|@quipt\/|picomatch$)/;

void (requireOwn(`${__dirname}/index.js`, CACHED) as typeof import('./index')).run();
