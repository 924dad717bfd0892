import type { Node } from 'oxc-parser';
import type { Construct } from './construct';

const isAsync = (node: Node) => 'async' in node && node.async === true;

/** Oxc leaves a regular expression as it is. Babel and SWC rewrite those that are new to the target. */
const regExp = (hint: RegExp, flags: string, pattern?: RegExp): Construct => ({
  hint,
  is: (node) =>
    node.type === 'Literal' &&
    'regex' in node &&
    ([...flags].some((flag) => node.regex.flags.includes(flag)) ||
      pattern?.test(node.regex.pattern) === true),
});

/** What a compiler rewrites for a target before the year `since`, in a way that code can notice. */
export const LANGUAGE = {
  /** `Math.pow` refuses a BigInt. */
  exponent: {
    since: 2016,
    hint: /(?<!\/)\*\*/,
    is: (node) => 'operator' in node && node.operator.startsWith('**'),
  },
  /** A generator, driven by whatever the global `Promise` is, in another number of turns. */
  asyncFunction: { since: 2017, hint: /\basync\b/, is: isAsync },
  asyncIteration: {
    since: 2018,
    hint: /\basync\b|\bawait\b/,
    is: (node) =>
      node.type === 'ForOfStatement'
        ? node.await
        : isAsync(node) && 'generator' in node && node.generator,
  },
  /** `Object.assign` runs setters, that of `__proto__` too, and reads the literal's own getters. */
  objectSpread: {
    since: 2018,
    hint: /\.\.\./,
    is: (node) =>
      node.type === 'JSXSpreadAttribute' ||
      ((node.type === 'ObjectExpression' || node.type === 'ObjectPattern') &&
        node.properties.some(({ type }) => type !== 'Property')),
  },
  regExp2018: { since: 2018, ...regExp(/\//, 's', /\(\?<|\\p\{/i) },
  /** SWC loses the `this` of `(a?.b)()`. */
  calledChain: {
    since: 2020,
    hint: /\?\..*\)!?\s*\(/s,
    is: (node) => node.type === 'CallExpression' && node.callee.type === 'ChainExpression',
  },
  regExp2022: { since: 2022, ...regExp(/\/[a-z]*d[gimsuvy]*\b/, 'd') },
  privateName: { since: 2022, hint: /#/, is: (node) => node.type === 'PrivateIdentifier' },
  /** Runs after the class, whose name and `this` are then a variable's. */
  staticInitializer: {
    since: 2022,
    hint: /\bstatic\b/,
    is: (node) =>
      node.type === 'StaticBlock' ||
      (node.type === 'PropertyDefinition' && node.static && node.value !== null),
  },
  regExp2024: { since: 2024, ...regExp(/\/[a-z]*v[dgimsy]*\b/, 'v') },
  regExp2025: {
    since: 2025,
    ...regExp(/\(\?[-ims<]/, '', /\(\?[-ims]+:|\(\?(<[^=!>]+>).*\(\?\1/),
  },
  /** Each compiler's helpers have their own idea of two errors at once, and of the symbols. */
  using: {
    since: 2026,
    hint: /\busing\s+[\w$]+\s*(?:[=:]|of\b)/,
    is: (node) => node.type === 'VariableDeclaration' && node.kind.endsWith('using'),
  },
} satisfies Record<string, Construct & { since: number }>;

/**
 * The constructs that are rewritten for a target of ES2015 or later. Optional chains, `??`, logical
 * assignment and a bare `catch` are rewritten too, but into code that does the same.
 */
export const newerThan = (year: number) =>
  (Object.keys(LANGUAGE) as (keyof typeof LANGUAGE)[]).filter(
    (name) => LANGUAGE[name].since > year,
  );
