import { askFiles } from '../host/ask';

/** Oxc is native code, so the host parses. */
export const parseSync = (path: string, source: string, options: object): object => ({
  program: askFiles('parse', path, source, options),
});
