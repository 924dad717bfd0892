import type { EncodedSourceMap } from '@jridgewell/trace-mapping';

/** The output of one step from source to runnable code. */
export interface Stage {
  code: string;
  /** Maps `code` to the step's input. Absent, or giving nothing, where positions did not move. */
  map?: () => EncodedSourceMap | undefined;
}

/** Joins the maps of consecutive steps, first step first, into one for the file at `path`. */
export function joinMaps(path: string, stages: Stage[]): EncodedSourceMap | undefined {
  const [first, ...rest] = stages.flatMap((stage) => stage.map?.() ?? []);
  if (!first || rest.length === 0) return first;
  const remapping =
    require('@jridgewell/remapping') as typeof import('@jridgewell/remapping').default;
  const later = rest.reverse().map((map) => ({ ...map, sources: [path] }));
  return { ...remapping([...later, first], () => null) } as EncodedSourceMap;
}

/** Puts one line in front of a step's output. */
export function prependLine(line: string, stage: Stage): Stage {
  return {
    code: `${line}\n${stage.code}`,
    map() {
      const map = stage.map?.();
      return map && { ...map, mappings: `;${map.mappings}` };
    },
  };
}

/** Text to put in place of a range of the code, which may be empty. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The step that makes these edits, which must not overlap. */
export function editText(path: string, code: string, edits: Edit[]): Stage {
  if (edits.length === 0) return { code };
  const { default: MagicString } = require('magic-string') as typeof import('magic-string');
  const draft = new MagicString(code);
  for (const { start, end, text } of edits) {
    if (start === end) draft.appendLeft(start, text);
    else draft.update(start, end, text);
  }
  return {
    code: draft.toString(),
    map: () => draft.generateMap({ hires: 'boundary', source: path }) as EncodedSourceMap,
  };
}

/** The step that inserts `text` into `code` at each of the offsets. */
export const insertText = (path: string, code: string, offsets: number[], text: string): Stage =>
  editText(
    path,
    code,
    offsets.map((start) => ({ start, end: start, text })),
  );
