import type { PNG } from 'pngjs';

export interface Tolerance {
  /** How far two colours may be apart and count as one, from 0 to 1. */
  threshold: number;
  maxDiffPixels: number;
  maxDiffPixelRatio: number;
}

export interface Difference {
  /** A sentence. */
  reason: string;
  /** The expected picture, faded, with the pixels that differ in red. */
  picture: Buffer;
}

const UPPER_LIMITS: Tolerance = { threshold: 1, maxDiffPixels: Infinity, maxDiffPixelRatio: 1 };

/** Checks a test's options. By default, every pixel has to be the same. */
export function readTolerance(options: Record<string, unknown>): Tolerance {
  const tolerance = { threshold: 0, maxDiffPixels: 0, maxDiffPixelRatio: 0 };
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(UPPER_LIMITS, key)) {
      const known = [...Object.keys(UPPER_LIMITS), 'mask', 'timeout'].join(', ');
      throw new Error(`toMatchScreenshot() has no option "${key}". It has: ${known}.`);
    }
    if (value === undefined) continue;
    const limit = UPPER_LIMITS[key as keyof Tolerance];
    if (typeof value !== 'number' || !(value >= 0 && value <= limit)) {
      const range = limit === Infinity ? 'that is not negative' : `from 0 to ${limit}`;
      throw new Error(
        `The option "${key}" must be a number ${range}, but is ${JSON.stringify(value)}.`,
      );
    }
    tolerance[key as keyof Tolerance] = value;
  }
  return tolerance;
}

const pngjs = () => require('pngjs') as typeof import('pngjs');

function padded(picture: PNG, width: number, height: number): Buffer {
  if (picture.width === width && picture.height === height) return picture.data;
  const { PNG } = pngjs();
  const larger = new PNG({ width, height });
  PNG.bitblt(picture, larger, 0, 0, picture.width, picture.height, 0, 0);
  return larger.data;
}

/** How two PNG files differ, unless they are the same within the tolerance. */
export function compare(
  expected: Buffer,
  received: Buffer,
  tolerance: Tolerance,
): Difference | undefined {
  if (expected.equals(received)) return undefined;
  const { PNG } = pngjs();
  const { default: pixelmatch } = require('pixelmatch') as typeof import('pixelmatch');
  const [a, b] = [PNG.sync.read(expected), PNG.sync.read(received)];
  const [width, height] = [Math.max(a.width, b.width), Math.max(a.height, b.height)];
  const marked = new PNG({ width, height });
  const { threshold, maxDiffPixels, maxDiffPixelRatio } = tolerance;
  const count = pixelmatch(
    padded(a, width, height),
    padded(b, width, height),
    marked.data,
    width,
    height,
    {
      threshold,
      // Edges count too: a changed letter may be little else.
      includeAA: true,
    },
  );

  const area = width * height;
  const isResized = a.width !== b.width || a.height !== b.height;
  if (!isResized && count <= Math.max(maxDiffPixels, maxDiffPixelRatio * area)) return undefined;
  const reason = isResized
    ? `The picture is ${b.width} × ${b.height} px, but was ${a.width} × ${a.height} px.`
    : `${count} of ${area} pixels ${count === 1 ? 'differs' : 'differ'}.`;
  return { reason, picture: PNG.sync.write(marked) };
}
