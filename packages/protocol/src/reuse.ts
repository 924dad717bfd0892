// What a worker and the host have to agree on for `--reuse`: the worker names the inputs of a test
// file, and the host fingerprints them, now and in later runs.

/** Inputs that are named by a path, and that only the host fingerprints. */
export type PathInputKind =
  /** The content of a module, which the test reached by a resolution or through the config. */
  | 'module'
  /** The content of a file that was read. */
  | 'file'
  /** What `stat`, `readlink` and `realpath` say, apart from times. */
  | 'entry'
  /** The names in a folder. */
  | 'folder'
  /** The names in a folder and in all below it. */
  | 'tree'
  /** A module that runs outside the test's context, with where its imports lead. */
  | 'host-module';

/** One thing that a test file depends on. */
export type Input =
  | [kind: PathInputKind, path: string]
  /** What the transformer makes of a module. */
  | [kind: 'code', path: string]
  | [kind: 'resolution', specifier: string, folder: string, conditions: string[], paths?: string[]]
  /** The files in `__mocks__` folders that go by this name. */
  | [kind: 'manual-mock', specifier: string]
  | [kind: 'variable', name: string]
  /** What a function of `node:os` gives. */
  | [kind: 'os', name: string]
  | [kind: 'all-variables' | 'arguments' | 'seed' | 'checkout'];

/** An input, with its fingerprint where the worker knows that better than the host could later. */
export type Observation = [input: Input, fingerprint?: string];

/**
 * What one test file depended on. Files share most inputs, so a worker sends each once: it numbers
 * them, by project, in the order in which it met them.
 */
export interface Trace {
  /** The observations that are new, and the number of the first of them. */
  fresh: Observation[];
  firstFresh: number;
  used: number[];
  /** Why the inputs are not the whole story, as in "it starts a process". */
  obstacle?: string;
}

/** The fingerprint of a file or module that does not exist. */
export const ABSENT = 'absent';

let crypto: typeof import('node:crypto') | undefined;

/** 132 bits of SHA-256. */
export function digest(content: string | Uint8Array): string {
  crypto ??= require('node:crypto') as typeof import('node:crypto');
  return crypto.hash('sha256', content, 'base64url').slice(0, 22);
}

/** The digest of a text, the same in any checkout. */
export const portableDigest = (text: string, checkout: string): string =>
  digest(text.replaceAll(checkout, '\0'));

/** Which worker runs a file is chance. The host judges colours once, for all files. */
const PER_WORKER = new Set(['FORCE_COLOR', 'JEST_WORKER_ID', 'QUIPT_WORKER_ID']);
/** A shell changes these by itself. */
const PER_COMMAND = new Set(['_', 'OLDPWD']);

/** Stands for the values of some environment variables, without giving them away. */
export function variablesFingerprint(
  names: string[],
  variables: Record<string, string | undefined>,
  checkout: string,
): string {
  const steady = names.filter((name) => !PER_WORKER.has(name) && !PER_COMMAND.has(name));
  return portableDigest(JSON.stringify(steady.map((name) => [name, variables[name]])), checkout);
}

interface CodeSource {
  transform(path: string): { code: string; kind: string };
  transformJson(path: string): string;
}

/** The names and the hash that Istanbul derives from a file's absolute path. */
const COUNTER_NAMES = /\bcov_\w+|\bhash"?\s*[:=]\s*"[\da-f]{40}"/g;

/**
 * Stands for all that shapes a module besides its source: the transformer, its version, its config
 * files and whatever else those read. Comparing the output spares us knowing any of them.
 */
export function codeFingerprint(transformer: CodeSource, path: string, checkout: string): string {
  if (path.endsWith('.json')) return portableDigest(transformer.transformJson(path), checkout);
  const { code, kind } = transformer.transform(path);
  const text = code.includes('__coverage__') ? code.replace(COUNTER_NAMES, '') : code;
  return portableDigest(`${kind}\n${text}`, checkout);
}
