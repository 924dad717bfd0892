import { inspect } from 'node:util';
import { budget, clip, clipping, MAX_STRING } from './bounds';
import { pretty } from './pretty';

const MAX_LENGTH = 10_000;

/** A value on one line. Depth, then width, is halved until it takes under 10,000 characters. */
export function stringify(value: unknown, maxDepth = 10, maxWidth = 10): string {
  const text = attempt(value, maxDepth, maxWidth);
  if (text !== undefined && text.length < MAX_LENGTH) return text;
  if (maxDepth > 1) return stringify(value, Math.floor(maxDepth / 2), maxWidth);
  if (maxWidth > 1) return stringify(value, maxDepth, Math.floor(maxWidth / 2));
  return clip(text ?? inspectSafely(value), 2 * MAX_STRING);
}

/** Returns nothing if the value is far too big. */
function attempt(value: unknown, maxDepth: number, maxWidth: number): string | undefined {
  for (const callToJSON of [true, false]) {
    // Each value takes a character at least, so more of them could not fit anyway.
    const limit = budget(MAX_LENGTH);
    try {
      return pretty(value, { callToJSON, maxDepth, maxWidth, min: true }, [clipping, limit]);
    } catch {
      if (limit.isSpent) return undefined;
    }
  }
  return inspectSafely(value);
}

/** Node's printer runs neither getters nor Proxy traps, so it can show what defeats pretty-format. */
function inspectSafely(value: unknown): string {
  try {
    const options = { depth: 2, maxArrayLength: 10, maxStringLength: 200, breakLength: Infinity };
    return clip(inspect(value, { ...options, customInspect: false, showProxy: true }), 1000);
  } catch {
    return '[unprintable value]';
  }
}
