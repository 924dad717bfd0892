import { createExpect } from '@quipt/expect';
import type { Place } from '@quipt/stack';
import type { MethodCall } from './calls';
import { SourceText } from './source-text';
import type { Trail } from './trail';

export interface CallSite {
  source: SourceText;
  call: MethodCall;
}

/** Follows the stacks of inline matchers back to their calls, in the text that they ran from. */
export class CallSites {
  readonly #sources = new Map<string, SourceText>();
  /** A custom matcher puts the same frames above each of its calls. */
  readonly #found = new Map<string, MethodCall | undefined>();
  readonly #builtIn = createExpect()(undefined);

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
