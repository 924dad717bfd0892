import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import type { ModuleKind } from '@quipt/link';

/** A file as the runtime runs it. */
export interface TransformedModule {
  code: string;
  kind: ModuleKind;
}

/** Turns the files of one project into runnable code. It remembers each until `invalidate`. */
export interface Transformer {
  /** Throws a `SyntaxError` that shows the place, or whatever the configured transformer throws. */
  transform(path: string): TransformedModule;
  /** Like `transform`, but also able to use a transformer that only has `processAsync`. */
  transformAsync(path: string): Promise<TransformedModule>;
  /** The JSON text of a `.json` file, after any transformer that is configured for it. */
  transformJson(path: string): string;
  /** Maps positions in the code of an already transformed file back to its source. */
  sourceMap(path: string): EncodedSourceMap | undefined;
  /**
   * The text from which an already transformed file's code was made. Nothing if its positions cannot
   * be traced back to that text, because lines were moved and there is no map.
   */
  sourceText?(path: string): string | undefined;
  /** Forgets these files, and any whose code was derived from them. Gives them all. */
  invalidate(paths: Iterable<string>): string[];
  /** A place for another cache of this project, or nothing when caching is off. */
  cachePath(name: string): string | undefined;
}
