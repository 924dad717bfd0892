import { ATTRIBUTES, CLASSES, DECLARATIONS, TAGS, VALUES } from './css';
import { declarations, rule, selectorList } from './css';
import type { Random } from './random';

/** A window, and every element that was made for it, in or out of its tree. */
export interface Page extends Random {
  window: any;
  elements: any[];
}

type Edit = (page: Page, element: any) => unknown;

const SVG = 'http://www.w3.org/2000/svg';

const classNames = ({ pick, some }: Page): string =>
  some(0, 3, () => pick(CLASSES)).join(pick([' ', ' ', ' ', '\t', '\u00a0']));

export function addElement(page: Page, parent: any): void {
  const { window, elements, pick, oneIn, below } = page;
  const element = oneIn(10)
    ? window.document.createElementNS(SVG, pick(['svg', 'a', 'foreignObject', 'x:b']))
    : window.document.createElement(oneIn(15) ? pick(['x:b', 'x-y', 'undefined']) : pick(TAGS));
  if (!oneIn(4)) element.setAttribute('class', classNames(page));
  if (oneIn(4)) element.setAttribute('id', pick(CLASSES));
  for (let left = below(3); left > 0; left--) element.setAttribute(pick(ATTRIBUTES), pick(VALUES));
  elements.push(element);
  parent.append(element);
}

export function addSheet(page: Page, most = 4): void {
  const { document } = page.window;
  const style = document.createElement('style');
  style.textContent = page.some(1, most, () => rule(page)).join('\n');
  if (page.oneIn(4)) document.head.prepend(style);
  else document.head.append(style);
}

const anySheet = ({ window, pick }: Page) => pick<any>(window.document.styleSheets);
const anyRule = (page: Page, parent = anySheet(page)) => page.pick<any>(parent.cssRules);
const anyGroup = (page: Page) =>
  page.pick<any>([...anySheet(page).cssRules].filter((r) => r.media));
const anyStyle = ({ window, pick }: Page) =>
  pick<any>(window.document.getElementsByTagName('style'));
const replace = (object: object, name: string, value: unknown) =>
  Object.defineProperty(object, name, { value, configurable: true });

const TREE: Edit[] = [
  addElement,
  (page, element) => page.pick(page.elements).append(element),
  (page, element) => page.pick(page.elements).before(element),
  (page, element) => page.window.document.body.append(element),
  (page, element) => page.oneIn(2) && element.remove(),
  (_, element) => element.append('text'),
  (page, element) => addElement(page, element.shadowRoot ?? element.attachShadow({ mode: 'open' })),
];

const ATTRIBUTE: Edit[] = [
  (page, element) => element.setAttribute('class', classNames(page)),
  ({ pick }, element) => element.classList.toggle(pick(CLASSES)),
  ({ pick }, element) => (element.id = pick(CLASSES)),
  ({ pick }, element) => element.setAttribute(pick(ATTRIBUTES), pick(VALUES)),
  ({ pick }, element) => element.removeAttribute(pick([...ATTRIBUTES, 'class', 'id'])),
  ({ pick }, element) => (pick<any>(element.attributes).value = pick(CLASSES)),
  ({ pick }, element) => element.setAttributeNS(SVG, pick(['x:href', 'class', 'x:class']), 'a'),
  ({ pick }, element) => element.setAttribute(pick(['x:href', 'xml:lang']), 'x'),
  (page, element) => element.setAttribute('style', declarations(page)),
  ({ pick }, element) => element.style.setProperty(...pick(DECLARATIONS)),
];

const STATE: Edit[] = [
  (_, element) => ((element.tabIndex = 0), element.focus()),
  ({ window }) => window.document.activeElement.blur(),
  (_, element) => (element.checked = !element.checked),
  (_, element) => element.toggleAttribute('disabled'),
  ({ window }, element) => element.dispatchEvent(new window.MouseEvent('mouseover')),
];

const SHEET: Edit[] = [
  (page) => addSheet(page),
  (page) => page.oneIn(3) && anyStyle(page).remove(),
  (page) => anyStyle(page).append(rule(page)),
  (page) => anySheet(page).insertRule(rule(page), page.below(2)),
  (page) => anySheet(page).deleteRule(0),
  (page) => anySheet(page).cssRules.reverse(),
  (page) => (anyRule(page).selectorText = selectorList(page)),
  (page) => anyRule(page).style.setProperty(...page.pick(DECLARATIONS)),
  (page) => (anyRule(page).style.top = page.pick([5, { toString: () => '6px' }])),
  (page) => (anyGroup(page).media.mediaText = page.pick(['screen', 'print', 'print, screen'])),
  (page) => anyGroup(page).insertRule(rule(page, 1), 0),
  (page) => (anyRule(page, anyGroup(page)).selectorText = selectorList(page)),
];

/** What spies and careless libraries do. */
const DISGUISE: Edit[] = [
  (_, element) => replace(element, 'getAttribute', () => 'a'),
  (_, element) => replace(element, 'hasAttribute', () => true),
  (_, element) => replace(element, 'localName', 'p'),
  (_, element) => replace(element, 'id', 'b'),
  (page, element) => replace(element, 'classList', page.pick(page.elements).classList),
  (page, element) => (element.element = page.pick(page.elements)),
];

const KINDS = [TREE, TREE, ATTRIBUTE, ATTRIBUTE, STATE, SHEET, SHEET];

export function edit(page: Page): void {
  const kind = page.oneIn(25) ? DISGUISE : page.pick(KINDS);
  page.pick(kind)(page, page.pick(page.elements));
}
