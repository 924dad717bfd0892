// The command as a script.
import { requireCached } from '@quipt/code-cache';

/** Quipt's own code, and the libraries that every run loads. */
const CACHED =
  /^(?:\.|@quipt\/|(?:micromatch|picomatch|braces|fill-range|to-regex-range|is-number)$)/;

void (requireCached(`${__dirname}/index.js`, CACHED) as typeof import('./index')).run();
