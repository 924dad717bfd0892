import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import { lower, needsLowering } from '@quipt/lower';
import { hasConstruct } from './constructs/find';
import { spaceFunctions } from './function-text';
import type { BuiltinOptions, Lowering } from './options';
import { runOxc } from './oxc';
import { splitStaticFields } from './static-fields';
import { markTypes } from './whole-program/mark-types';
import { spellMetadata } from './whole-program/spell-metadata';
import type { TypeLookup } from './whole-program/type-lookup';
import { instrument } from './instrument';
import type { SourceFile } from './source-file';
import { readMapComment, withoutInlineMap } from './source-map-comment';
import { joinMaps, type Stage } from './stage';
import { UnsupportedSyntax } from './syntax-error';
import type { TransformedModule } from './transformer';
import { runTypeScript } from './typescript';

export interface Compiled extends TransformedModule {
  map(): EncodedSourceMap | undefined;
  /** Making the map again would take more than Oxc, so it is saved with the code. */
  hasCostlyMap: boolean;
}

/** A shebang is only valid at the very start of a script, and the code will run inside a wrapper. */
export const withoutShebang = (code: string): string =>
  code.startsWith('#!') ? `//${code.slice(2)}` : code;

function finish(
  path: string,
  stages: Stage[],
  lowering: Lowering,
  hasCostlyMap: boolean,
): Compiled {
  const code = withoutShebang(stages.at(-1)?.code ?? '');
  const mayChange =
    needsLowering(code) ||
    lowering.deadZone === false ||
    (lowering.thisIsUndefined && /\bthis\b/.test(code));
  const lowered = mayChange ? lower(code, { ...lowering, filename: path }) : undefined;
  return {
    code: lowered?.code ?? code,
    kind: lowered?.kind ?? 'commonjs',
    map: () => joinMaps(path, lowered ? [...stages, lowered] : stages),
    hasCostlyMap,
  };
}

/** The file as saved. It may be a build tool's output, with a map of its own. */
const asSaved = ({ path, source }: SourceFile): Stage => ({
  code: withoutShebang(source),
  map: () => readMapComment(path, source),
});

/** The first stage of a file, with counters where it needs them. */
function counted({ path, instrument: wanted }: SourceFile, stage: Stage, isSource: boolean): Stage {
  return wanted ? instrument({ path, code: stage.code, isSource, inputMap: stage.map?.() }) : stage;
}

interface Aids {
  types?: TypeLookup;
  /** Whether the project's TypeScript may compile what Oxc cannot. */
  lastResort?: boolean;
}

function viaTypeScript(path: string, code: string, options: BuiltinOptions): Stage[] | undefined {
  const plain = runTypeScript(path, code, options);
  return plain && [plain, runOxc(path, plain.code, { ...options, keepUnusedImports: true })];
}

function toJavaScript(
  path: string,
  code: string,
  options: BuiltinOptions,
  { lastResort }: Aids,
): Stage[] {
  try {
    // First in any case: TypeScript would make something even of a syntax error.
    const split = splitStaticFields(path, code, options);
    const stages = [split, runOxc(path, split.code, options)];
    const isUnlike = options.typescript && hasConstruct(path, code, options.typescript.constructs);
    return (isUnlike && viaTypeScript(path, code, options)) || stages;
  } catch (error) {
    const mayRetry = (lastResort || options.typescript) && error instanceof UnsupportedSyntax;
    const stages = mayRetry && viaTypeScript(path, code, options);
    if (!stages) throw error;
    return stages;
  }
}

/** Source to runnable code, by the built-in transformer. */
export function compileBuiltin(file: SourceFile, options: BuiltinOptions, aids: Aids): Compiled {
  const { path } = file;
  const saved = asSaved(file);
  // A syntax error should show the source as saved, so it is parsed before it gets counters.
  if (file.instrument) toJavaScript(path, saved.code, options, aids);
  const source = counted(file, saved, true);
  const marked = aids.types ? markTypes(path, source.code, aids.types) : { code: source.code };
  const spelled = spellMetadata(path, marked.code, options, aids.types);
  const plain = toJavaScript(path, spelled.code, options, aids);
  const spaced = spaceFunctions(path, plain.at(-1)?.code ?? '', options);
  const emptyExportIsAdded = options.emptyExportIsAdded && !/\bexport\s*\{\s*\}/.test(file.source);
  const lowering = { ...options, emptyExportIsAdded };
  return finish(path, [source, marked, spelled, ...plain, spaced], lowering, file.instrument);
}

/** Only asks `types` what compiling would, so that it learns which files the output depends on. */
export function lookUpTypes(file: SourceFile, options: BuiltinOptions, types: TypeLookup): void {
  const marked = markTypes(file.path, withoutShebang(file.source), types);
  spellMetadata(file.path, marked.code, options, types);
}

/** Plain JavaScript to runnable code, changing as little as can be. */
export function compileUntransformed(file: SourceFile, lowering: Lowering): Compiled {
  return finish(file.path, [counted(file, asSaved(file), true)], lowering, file.instrument);
}

/** A configured transformer's output to runnable code. `file.instrument` says if counters are still due. */
export function compileOutput(file: SourceFile, output: Stage, lowering: Lowering): Compiled {
  const bare = { ...output, code: withoutInlineMap(output.code) };
  return finish(file.path, [counted(file, bare, false)], lowering, true);
}
