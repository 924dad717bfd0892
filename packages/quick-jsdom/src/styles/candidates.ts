import type { DocumentImpl, ElementImpl, Rule, Sheet } from '../impl';
import { elementKeys } from './element-keys';
import { RuleIndex } from './rule-index';
import type { SheetLayout } from './sheet-layouts';

interface Indexes {
  /** Of the browser's own sheet, which nothing can edit. */
  defaults: RuleIndex;
  own: RuleIndex;
}

const byDocument = new WeakMap<DocumentImpl, Indexes>();

/** Scripts can edit rules as plain objects, so no edit can be heard of: all are looked at again. */
function update(index: RuleIndex, sheets: Sheet[], layout: SheetLayout): RuleIndex {
  index.begin();
  for (const sheet of sheets) layout.scan(sheet, index);
  index.finish();
  return index;
}

/**
 * Hands jsdom sheets of only those rules that may match an element, for it to go through as it would
 * through the real ones. Gives false if it cannot tell which they are.
 */
export function handleCandidates(
  element: ElementImpl,
  defaultSheet: Sheet,
  layout: SheetLayout,
  handleSheet: (sheet: Sheet) => void,
): boolean {
  const keys = elementKeys(element);
  if (!keys) return false;
  const document = element._ownerDocument;
  let indexes = byDocument.get(document);
  if (!indexes) {
    const defaults = update(new RuleIndex(layout.notesRules), [defaultSheet], layout);
    byDocument.set(document, (indexes = { defaults, own: new RuleIndex(layout.notesRules) }));
  }
  const handle = (rules: Rule[]): void => handleSheet(layout.sheetOf(rules));
  indexes.defaults.visit(keys, handle);
  update(indexes.own, document.styleSheets._list, layout).visit(keys, handle);
  return true;
}
