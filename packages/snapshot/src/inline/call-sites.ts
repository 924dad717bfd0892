import { createExpect } from '@quipt/expect';
import { isInstalled, placesOf, type Place } from '@quipt/stack';
import { readText } from '@quipt/text-file';
import type { SnapshotStateOptions } from '../state/types';
import type { MethodCall } from './calls';
import { SourceText } from './source-text';

/** The project's places on the way to a matcher, each with the text that its file ran from. */
export type Trail = (Place & { text: string | undefined })[];

export interface CallSite {
  source: SourceText;
  call: MethodCall;
}

function textOnDisk(path: string): string | undefined {
  try {
    return readText(path);
  } catch {
    return undefined;
  }
}

/** Follows the stacks of inline matchers back to their calls, in the text that they ran from. */
export class CallSites {
  readonly #testPath: string | undefined;
  readonly #sourceOf: (path: string) => string | undefined;
  readonly #sources = new Map<string, SourceText>();
  /** A custom matcher puts the same frames above each of its calls. */
  readonly #found = new Map<string, MethodCall | undefined>();
  readonly #builtIn = createExpect()(undefined);

  constructor({ testPath, sourceOf }: SnapshotStateOptions) {
    const texts = new Map<string, string | undefined>();
    this.#testPath = testPath;
    this.#sourceOf =
      sourceOf ?? ((path) => (texts.has(path) ? texts : texts.set(path, textOnDisk(path))).get(path));
  }

  /** Call it while the matcher runs: later, a file may have been loaded again from another text. */
  trailOf(stack: string | undefined): Trail {
    return placesOf(stack)
      .filter((place) => place.path === this.#testPath || !isInstalled(place))
      .map((place) => ({ ...place, text: this.#sourceOf(place.path) }));
  }

  /** The innermost call of a matcher. Frames within a custom matcher may come before it. */
  find(trail: Trail): CallSite {
    let likely: CallSite | undefined;
    for (const place of trail) {
      // The call may be in this very file, and then no frame further out may stand in for it.
      if (place.text === undefined) break;
      const source = this.#open(place.path, place.text);
      const call = this.#callAt(source, place);
      if (call && isSurelyMatcher(call)) return { source, call };
      // A custom matcher on an `expect` that goes by another name.
      if (call) likely ??= { source, call };
    }
    if (likely) return likely;
    const [top] = trail;
    const place = top ? ` at ${top.path}:${top.line}:${top.column}` : '';
    throw new Error(
      `Cannot write an inline snapshot: there is no call of a matcher${place}. ` +
        'Did the file change during the run, or does its transformer give no source map?',
    );
  }

  #open(path: string, text: string): SourceText {
    const source = this.#sources.get(path) ?? new SourceText(path, text);
    if (source.text !== text) throw changedError(path);
    this.#sources.set(path, source);
    return source;
  }

  #callAt(source: SourceText, place: Place): MethodCall | undefined {
    const key = `${place.line}:${place.column}:${place.path}`;
    if (!this.#found.has(key)) this.#found.set(key, source.callAt(place, this.#mayBeInline));
    return this.#found.get(key);
  }

  readonly #mayBeInline = (call: MethodCall): boolean =>
    !(call.name in this.#builtIn) &&
    !/^to(Match|ThrowErrorMatching|MatchFile)Snapshot$/.test(call.name) &&
    (isSurelyMatcher(call) || /^to[A-Z]/.test(call.name));
}

const isSurelyMatcher = ({ name, isOnExpect }: MethodCall): boolean =>
  isOnExpect || name.includes('InlineSnapshot');

export const changedError = (path: string): Error =>
  new Error(
    `Cannot write inline snapshots into ${path}: it has changed since it was loaded, ` +
      'so it is left as it is. Run its tests again.',
  );
