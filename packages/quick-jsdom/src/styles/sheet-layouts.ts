import type { Rule, Sheet } from '../impl';
import type { RuleIndex } from './rule-index';

/** How a version of jsdom keeps its rules. */
export interface SheetLayout {
  /** Tells the index of each rule that jsdom would look at. */
  scan(sheet: Sheet, index: RuleIndex): void;
  sheetOf(rules: Rule[]): Sheet;
  /** Whether jsdom notes something about a rule when it first meets it. */
  notesRules: boolean;
}

const { indexOf } = Array.prototype;

/** nwsapi reads a missing selector, as of `@font-face`, as the tag "undefined". */
const selectorOf = ({ selectorText }: Rule): string | undefined =>
  typeof selectorText === 'string' ? selectorText : selectorText === undefined ? 'undefined' : '';

/** Up to jsdom 28, which looks one level into a rule whose media include `screen`. */
export const CSSOM: SheetLayout = {
  scan(sheet, index) {
    for (const rule of sheet.cssRules) {
      if (!rule.media) index.next(rule, selectorOf(rule));
      else if (!rule.cssRules || 'styleSheet' in rule) index.next(rule, undefined);
      else if (indexOf.call(rule.media, 'screen') === -1) continue;
      else if (rule.cssRules.some((inner) => inner.media)) index.next(rule, undefined);
      else for (const inner of rule.cssRules) index.next(inner, selectorOf(inner));
    }
  },
  sheetOf: (cssRules) => ({ cssRules }),
  notesRules: false,
};

/** From jsdom 29, which has its own classes, and weighs media queries itself. */
export const IMPL: SheetLayout = {
  scan(sheet, index) {
    for (const rule of sheet.cssRules._list!) index.next(rule, rule.selectorText);
  },
  sheetOf: (_list) => ({ cssRules: { _list } as Sheet['cssRules'] }),
  notesRules: true,
};
