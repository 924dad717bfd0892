/** What to replace, and with what. No edit adds a line, so stacks keep jsdom's line numbers. */
type Edit = [pattern: RegExp, replacement: string];

const atEnd = (code: string): Edit => [/$/, `;${code};`];

const HANDLE_SHEETS: Edit = [
  /handleSheet\(parsedDefaultStyleSheet(.*)\);/,
  'if (module.patch.handleSheets(elementImpl, parsedDefaultStyleSheet, sheet => handleSheet(sheet$1))) return; $&',
];
const DRAFT: Edit = [
  /const declaration = new CSSStyleDeclaration\(\);/,
  'let declaration = module.patch.draft(CSSStyleDeclaration);',
];

/** The edits to each file, by the end of its path. One that finds nothing in a version is left out. */
export const EDITS = {
  'lib/jsdom/living/helpers/style-rules.js': [
    HANDLE_SHEETS,
    // Up to 21.0, which goes through all rules again for each ancestor that a value may come from.
    [
      /(?<=OfElement = \(elementImpl, handleRule)(\) => \{[^]+?sheet => handleSheet\(sheet\))/,
      ', search$1, search',
    ],
    [/(?<=value = propertyValue;\s+\}\s+\})\);/, ', current);'],
    [
      /(?<=, current\);[^]+)return getComputedValue\(element, property\);/,
      'const outer = current; current = module.patch.search(element, parsedDefaultStyleSheet, property); try { $& } finally { current = outer; }',
    ],
    atEnd('let current'),
    DRAFT,
    [
      /(?<=handleProperty\(elementImpl\.style, property\);\s+\}\);\s+)styleCache\.set/,
      'declaration = module.patch.share(CSSStyleDeclaration, declaration); $&',
    ],
  ],
  'lib/jsdom/living/css/helpers/computed-style.js': [HANDLE_SHEETS],
  'lib/jsdom/browser/Window.js': [
    DRAFT,
    [
      /const elementDeclaration = getDeclarationForElement\(elt\);/,
      '$& const known = module.patch.recall(CSSStyleDeclaration, declaration, elt, getDeclarationForElement); if (known) return known;',
    ],
    [/return declaration;/, 'return module.patch.finish(CSSStyleDeclaration, declaration);'],
  ],
  'lib/CSSStyleDeclaration.js': [atEnd('module.patch.knowDeclarations(CSSStyleDeclaration)')],
  'src/nwsapi.js': [
    [/factory = Function\(/, 'factory = module.patch.compile('],
    atEnd('module.patch.knowEngine()'),
  ],
} satisfies Record<string, Edit[]>;

export type EditedFile = keyof typeof EDITS;
