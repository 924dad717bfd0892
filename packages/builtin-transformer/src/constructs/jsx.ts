import type { JsxOptions } from 'oxc-transform';
import type { Construct } from './construct';

/** Any `@jsx` comment but those named, each alone in a doc comment at the very top. */
const pragmaBesides = (names: string): Construct => ({
  hint: new RegExp(String.raw`^(?!(?:\s*/\*\* @(?:${names}) \S+ \*/)*(?![^]*@jsx))`),
  is: ({ type }) => type === 'JSXElement' || type === 'JSXFragment',
});

export const JSX = {
  // Each compiler has its own places to look for these comments, and ways to settle a conflict.
  oddClassicPragma: pragmaBesides('jsx|jsxFrag'),
  oddAutomaticPragma: pragmaBesides('jsxImportSource'),
  /** Oxc gives what this makes a `displayName`, as only Babel's React preset does. */
  createClass: {
    hint: /\bcreate(?:React)?Class\b/,
    is: (node) => node.type === 'Identifier' && /^create(?:React)?Class$/.test(node.name),
  },
  spreadChild: { hint: /[>}][^<>{}]*\{\s*\.\.\./, is: ({ type }) => type === 'JSXSpreadChild' },
  /** Babel and SWC put a space for the line break and the indentation. */
  multilineAttribute: {
    hint: /=\s*(?:"[^"\n]*|'[^'\n]*)\n/,
    is: (node) =>
      node.type === 'JSXAttribute' &&
      node.value?.type === 'Literal' &&
      node.value.value.includes('\n'),
  },
  /** Babel puts a space for it. */
  tabInText: {
    hint: /\t/,
    is: (node) =>
      node.type === 'JSXText' && node.value.replace(/[ \t]*\r?\n[ \t]*/g, '').includes('\t'),
  },
} satisfies Record<string, Construct>;

/** The JSX that compilers differ on under these options. */
export const oddJsx = ({ runtime }: JsxOptions): (keyof typeof JSX)[] => [
  runtime === 'classic' ? 'oddClassicPragma' : 'oddAutomaticPragma',
  'spreadChild',
];
