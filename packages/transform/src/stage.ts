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

/** The step that inserts `text` into `code` at each of the offsets. */
export function insertText(path: string, code: string, offsets: number[], text: string): Stage {
  if (offsets.length === 0) return { code };
  const { default: MagicString } = require('magic-string') as typeof import('magic-string');
  const draft = new MagicString(code);
  for (const offset of offsets) draft.appendLeft(offset, text);
  return {
    code: draft.toString(),
    map: () => draft.generateMap({ hires: 'boundary', source: path }) as EncodedSourceMap,
  };
}
