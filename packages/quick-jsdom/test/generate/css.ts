import type { Random } from './random';

export const TAGS = ['div', 'div', 'p', 'a', 'span', 'input', 'button', 'form', 'fieldset', 'li'];
export const CLASSES = ['a', 'a', 'b', 'b', 'c', 'A', 'a-b', '-x', 'w:1', 'w/2', 'null', 'é'];
export const ATTRIBUTES = [
  'data-x',
  'data-X',
  'role',
  'type',
  'hidden',
  'href',
  'required',
  'lang',
];
export const VALUES = ['', 'x', 'X', 'x y', 'x-y', 'u', 'null', 'checkbox', 'button', '1', 'a,b'];

const COMMON_PSEUDOS =
  `:hover :active :focus :checked :disabled :enabled :empty :root :link :visited
  :first-child :last-child :only-child :first-of-type :last-of-type :only-of-type :before ::after
  :focus-visible :any-link :required :optional :read-only :read-write :placeholder-shown
  :first-letter ::first-line ::placeholder ::selection ::-moz-focus-inner :-moz-focusring
  :-webkit-autofill ::-webkit-scrollbar-thumb ::placeholder-shown ::before-x`.split(/\s+/);
const RARE_PSEUDOS = `:focus-within :invalid :valid :default :indeterminate :target :scope :defined
  :nth-child(2) :nth-child(odd) :nth-of-type(2n+1) :nth-last-child(2) :lang(x) :dir(ltr) :unknown
  :first-child-x :HOVER :host :open`.split(/\s+/);
const ODDITIES = ['*|p', 'svg|a', '[*|href]', '[ role ]', '!', ';', '.\\61 ', '.a\\.b', '>', '1'];

function attribute({ pick, oneIn }: Random): string {
  if (oneIn(2)) return `[${pick(ATTRIBUTES)}]`;
  const [operator, quote] = [pick(['=', '=', '~=', '|=', '^=', '$=', '*=']), pick(['"', "'", ''])];
  return `[${pick(ATTRIBUTES)}${operator}${quote}${pick(VALUES)}${quote}${oneIn(8) ? ' i' : ''}]`;
}

function simple(random: Random, depth: number): string {
  const { pick, below, oneIn } = random;
  const name = pick(CLASSES).replace(/[:/]/, '\\$&');
  const kind = below(40);
  if (kind < 16) return `.${name}`;
  if (kind < 18) return `#${name}`;
  if (kind < 25) return attribute(random);
  if (kind < 33) return pick(COMMON_PSEUDOS);
  if (kind < 38 && depth < 2) {
    const argument = oneIn(4) ? selectorList(random, depth + 1) : compound(random, depth + 1);
    return `:${pick(['not', 'not', 'not', 'is', 'where', oneIn(4) ? 'has' : 'not'])}(${argument})`;
  }
  return oneIn(6) ? pick(ODDITIES) : pick(RARE_PSEUDOS);
}

function compound(random: Random, depth: number): string {
  const { pick, oneIn, some } = random;
  const tag = oneIn(3) ? pick([...TAGS, '*', '*', 'DIV', 'svg', 'foreignObject', 'b']) : '';
  return tag + some(tag ? 0 : 1, oneIn(3) ? 3 : 1, () => simple(random, depth)).join('');
}

export function selectorList(random: Random, depth = 0): string {
  const { pick, oneIn, some } = random;
  const complex = () =>
    some(1, oneIn(2) ? 3 : 1, () => compound(random, depth)).reduce(
      (left, right) => left + pick([' ', ' ', ' > ', '>', ' + ', '~', '\n']) + right,
    );
  return some(1, oneIn(4) ? 3 : 1, complex).join(pick([',', ', ', ' ,\n']));
}

export const DECLARATIONS = `display: none; display: flex; visibility: hidden; visibility: inherit;
  visibility: unset; pointer-events: none; color: red; color: #0f08; color: currentcolor; color: x;
  color: hsl(120, 50%, 50%); color: initial; color: inherit; background: blue url(a.png);
  background-color: rgba(1, 2, 3, 0.5); border: 1px solid red; border: none; border-top-color: blue;
  border-width: 1px 2px; margin: 0 auto; margin-left: 3px; padding: 1em; font: bold 12px serif;
  flex: 1; width: calc(1px + 2%); top: var(--v); --v: 2px; opacity: .5; COLOR: teal; unknown: 1`
  .split(/;\s+/)
  .map((each) => each.split(': ') as [string, string]);

export const declarations = ({ pick, oneIn, some }: Random): string =>
  some(0, 2, () => `${pick(DECLARATIONS).join(': ')}${oneIn(6) ? ' !important' : ''};`).join(' ');

/** Each style rule sets a property of its own, which shows whether it matched. */
export function rule(random: Random, depth = 0): string {
  const { pick, below, oneIn, some } = random;
  if (oneIn(30)) return pick(['@font-face { top: 1px }', '@keyframes k { from { top: 0 } }']);
  if (depth < 2 && oneIn(8)) {
    const condition = pick([
      '@media screen',
      '@media screen',
      '@media print',
      '@supports (top: 0)',
    ]);
    return `${condition} { ${some(0, 3, () => rule(random, depth + 1)).join('\n')} }`;
  }
  return `${selectorList(random)} { --r${below(1e6)}: 1; ${declarations(random)} }`;
}
