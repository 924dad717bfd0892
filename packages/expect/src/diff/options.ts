import type { CompareKeys } from 'pretty-format';
import { chalk, dim, expectedColor, inverse, noColor, receivedColor } from '../format/colors';
import type { Color } from '../format/colors';

/** The options of `jest-diff`. Side `a` is what was expected, side `b` what was received. */
export interface DiffOptions {
  aAnnotation?: string;
  aColor?: Color;
  aIndicator?: string;
  bAnnotation?: string;
  bColor?: Color;
  bIndicator?: string;
  changeColor?: Color;
  changeLineTrailingSpaceColor?: Color;
  commonColor?: Color;
  commonIndicator?: string;
  commonLineTrailingSpaceColor?: Color;
  compareKeys?: CompareKeys;
  contextLines?: number;
  emptyFirstOrLastLinePlaceholder?: string;
  expand?: boolean;
  includeChangeCounts?: boolean;
  omitAnnotationLines?: boolean;
  patchColor?: Color;
}

/** Options with every default filled in. */
export type DiffStyle = Required<Omit<DiffOptions, 'compareKeys'>>;

/** Fills in the defaults. */
export function styleOf(options: DiffOptions = {}): DiffStyle {
  const { contextLines = 5 } = options;
  return {
    aAnnotation: 'Expected',
    aColor: expectedColor,
    aIndicator: '-',
    bAnnotation: 'Received',
    bColor: receivedColor,
    bIndicator: '+',
    changeColor: inverse,
    changeLineTrailingSpaceColor: noColor,
    commonColor: dim,
    commonIndicator: ' ',
    commonLineTrailingSpaceColor: noColor,
    emptyFirstOrLastLinePlaceholder: '',
    expand: true,
    includeChangeCounts: false,
    omitAnnotationLines: false,
    patchColor: (text) => chalk().yellow(text),
    ...options,
    contextLines: Number.isSafeInteger(contextLines) && contextLines >= 0 ? contextLines : 5,
  };
}
