import type { DocumentImpl, ElementImpl, Rule, Sheet } from '../impl';
import { elementKeys } from './element-keys';
import { maySet, RuleIndex } from './rule-index';
import { CSSOM, type SheetLayout } from './sheet-layouts';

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

function indexesOf(document: DocumentImpl, defaultSheet: Sheet, layout: SheetLayout): Indexes {
  let indexes = byDocument.get(document);
  if (!indexes) {
    const defaults = update(new RuleIndex(layout.notesRules), [defaultSheet], layout);
    byDocument.set(document, (indexes = { defaults, own: new RuleIndex(layout.notesRules) }));
  }
  update(indexes.own, document.styleSheets._list, layout);
  return indexes;
}

/**
 * Hands jsdom sheets of only those rules that may match an element, for it to go through as it would
 * through the real ones. Gives false if it cannot tell which they are.
 * @param property The only one that jsdom is looking for.
 */
export function handleCandidates(
  element: ElementImpl,
  defaultSheet: Sheet,
  layout: SheetLayout,
  handleSheet: (sheet: Sheet) => void,
  property?: string,
): boolean {
  const keys = elementKeys(element);
  if (!keys) return false;
  const { defaults, own } = indexesOf(element._ownerDocument, defaultSheet, layout);
  const handle = (rules: Rule[]): void => handleSheet(layout.sheetOf(rules));
  defaults.visit(keys, handle, property);
  own.visit(keys, handle, property);
  return true;
}

/** A sheet of only those rules that have a bearing on one property, whatever the element. */
export function sheetConcerning(
  property: string,
  document: DocumentImpl,
  defaultSheet: Sheet,
): Sheet | undefined {
  const rules = indexesOf(document, defaultSheet, CSSOM).own.concerning(property);
  const defaults = defaultSheet.cssRules.filter((rule) => maySet(rule, property));
  return rules && CSSOM.sheetOf([...defaults, ...rules]);
}
