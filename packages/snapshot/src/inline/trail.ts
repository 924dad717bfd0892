import { isInstalled, placesOf, type Place } from '@quipt/stack';
import { readText } from '@quipt/text-file';
import type { SnapshotStateOptions } from '../state/types';

/** The project's places on the way to a matcher, each with the text that its file ran from. */
export type Trail = (Place & { text: string | undefined })[];

/** Reads each file once, when it is first asked for. */
function readingFromDisk(): (path: string) => string | undefined {
  const texts = new Map<string, string>();
  return (path) => {
    try {
      return (texts.has(path) ? texts : texts.set(path, readText(path))).get(path);
    } catch {
      return undefined;
    }
  };
}

/** Use the result while the matcher runs: later, a file may have been loaded from another text. */
export function createTracer(options: SnapshotStateOptions): (stack?: string) => Trail {
  const { testPath, sourceOf = readingFromDisk() } = options;
  return (stack) =>
    placesOf(stack)
      .filter((place) => place.path === testPath || !isInstalled(place))
      .map((place) => ({ ...place, text: sourceOf(place.path) }));
}
