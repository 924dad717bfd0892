import type { SharedObjects } from '@quipt/isolation/internal';
import { lendGlobal } from '../node/node-globals';

/** Web APIs that Node has and jsdom lacks. */
const MISSING = [
  ...['fetch', 'Request', 'Response', 'structuredClone', 'TextEncoder', 'TextDecoder'],
  ...['ReadableStream', 'WritableStream', 'TransformStream'],
  ...['TextEncoderStream', 'TextDecoderStream', 'CompressionStream', 'DecompressionStream'],
  ...['BroadcastChannel', 'MessageChannel', 'MessagePort'],
];

/** jsdom has these, but Node's `fetch` accepts only its own. */
const FETCH_ARGUMENTS = [
  ...['AbortController', 'AbortSignal', 'Blob', 'File', 'FormData', 'Headers'],
  ...['URL', 'URLSearchParams'],
];

/** Gives a window Node's `fetch`, with all that goes with it, and the other APIs that it lacks. */
export function lendWebGlobals(window: typeof globalThis, shared: SharedObjects): void {
  for (const name of [...MISSING.filter((each) => !(each in window)), ...FETCH_ARGUMENTS]) {
    lendGlobal(window, { name, enumerable: false }, shared);
  }
}

/** Gives advice for an error about a global that Node has and jsdom lacks; else undefined. */
export function explainMissingGlobal(message: string): string | undefined {
  const [, bare, member] =
    /\b(\w+) is not defined|\b(?:window|global|globalThis|self)\.(\w+) is not a (?:function|constructor)/.exec(
      message,
    ) ?? [];
  const name = bare ?? member;
  if (!name || !MISSING.includes(name)) return undefined;
  return `jsdom has no \`${name}\`. To use Node's, add \`testEnvironmentOptions: { nodeGlobals: true }\` to the config.`;
}
