import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import postcss, { type AcceptedPlugin, type AtRule, type Root } from 'postcss';
import parseValue from 'postcss-value-parser';

type Names = Record<string, string>;
type Plugin = (options?: object) => AcceptedPlugin;

const { extractICSS } = require('icss-utils') as {
  extractICSS(this: void, root: Root): { icssImports: Record<string, Names>; icssExports: Names };
};

/** A URL that means the same in any document. */
const ABSOLUTE = /^(?:[a-z][a-z\d+.-]*:|[/#])/i;

export interface StyleContext {
  /** The sheet's path from the project's root, which makes its class names its own. */
  name: string;
  /** The file that a sheet refers to. Throws if there is none. */
  locate(reference: string, from: string): string;
  read(path: string): string;
  /** The URL of an asset, or nothing if there is no such file. */
  urlOf(reference: string, from: string): string | undefined;
}

function scopeNames(path: string, name: string): AcceptedPlugin[] {
  const hash = createHash('sha256').update(name).digest('hex').slice(0, 6);
  const file = basename(path, '.module.css').replace(/\W/g, '_');
  return [
    (require('postcss-modules-values') as Plugin)(),
    (require('postcss-modules-local-by-default') as Plugin)(),
    (require('postcss-modules-extract-imports') as Plugin)(),
    (require('postcss-modules-scope') as Plugin)({
      generateScopedName: (local: string) => `_${file}_${local}_${hash}`,
    }),
  ];
}

function rewriteUrls(root: Root, path: string, context: StyleContext): void {
  root.walkDecls((declaration) => {
    if (!/url\(/i.test(declaration.value)) return;
    const value = parseValue(declaration.value).walk((node) => {
      const [inner] = node.type === 'function' && /^url$/i.test(node.value) ? node.nodes : [];
      if (!inner || ABSOLUTE.test(inner.value)) return;
      const [, reference = '', suffix = ''] = /^([^?#]*)(.*)/s.exec(inner.value) ?? [];
      const url = context.urlOf(reference, path);
      if (url) Object.assign(inner, { type: 'string', quote: '"', value: url + suffix });
    });
    declaration.value = parseValue.stringify(value.nodes);
  });
}

/** Puts the rules of an `@import` under its layer, its `supports()` and its media. */
function underConditions(rules: Root, conditions: parseValue.Node[]): Root | AtRule {
  const wrappers: [name: string, params: string][] = [];
  const nodes = conditions.filter(({ type }) => type !== 'comment');
  while (nodes[0] && /^(?:layer|supports|\s+)$/.test(nodes[0].value)) {
    const node = nodes.shift() as parseValue.Node;
    const params = node.type === 'function' ? parseValue.stringify(node.nodes) : '';
    if (node.value === 'layer') wrappers.push(['layer', params]);
    if (node.value === 'supports') wrappers.push(['supports', `(${params})`]);
  }
  if (nodes.length > 0) wrappers.push(['media', parseValue.stringify(nodes)]);
  return wrappers.reduceRight<Root | AtRule>(
    (inner, [name, params]) => postcss.atRule({ name, params, nodes: [] }).append(inner),
    rules,
  );
}

/** Inlines what a sheet imports, since a browser would fetch that only after the test has begun. */
function flatten(root: Root, path: string, context: StyleContext, ancestors: string[]): Root {
  rewriteUrls(root, path, context);
  for (const rule of root.nodes.slice()) {
    if (rule.type !== 'atrule' || rule.name.toLowerCase() !== 'import') continue;
    const [target, ...conditions] = parseValue(rule.params).nodes;
    const reference = (target?.type === 'function' ? target.nodes[0] : target)?.value;
    if (!reference || ABSOLUTE.test(reference)) continue;
    const from = context.locate(reference, path);
    const source = ancestors.includes(from) ? '' : context.read(from);
    const rules = flatten(postcss.parse(source, { from }), from, context, [...ancestors, from]);
    rule.replaceWith(underConditions(rules, conditions));
  }
  return root;
}

/** Code for a text, in which each placeholder gives way to what another sheet exports. */
function spell(text: string, imported: Map<string, string>): string {
  if (imported.size === 0) return JSON.stringify(text);
  const parts = text.split(new RegExp(`\\b(${[...imported.keys()].join('|')})\\b`));
  return parts.map((part) => imported.get(part) ?? JSON.stringify(part)).join(' + ');
}

/** A module that applies a style sheet at once. That of a `.module.css` exports its names. */
export function styleModule(path: string, context: StyleContext): string {
  const plugins = path.endsWith('.module.css') ? scopeNames(path, context.name) : [];
  const { root } = postcss(plugins).process(context.read(path), { from: path }).sync();
  const { icssImports, icssExports } = extractICSS(root);

  const imported = new Map<string, string>();
  for (const [reference, names] of Object.entries(icssImports)) {
    const sheet = `require(${JSON.stringify(context.locate(reference, path))})`;
    for (const [placeholder, name] of Object.entries(names)) {
      imported.set(placeholder, `${sheet}[${JSON.stringify(name)}]`);
    }
  }
  const css = flatten(root, path, context, [path]).toString();
  const names = Object.entries(icssExports).map(
    ([name, value]) => `${JSON.stringify(name)}: ${spell(value, imported)}`,
  );
  return [
    `module.exports = { ${names.join(', ')} };`,
    `const style = document.createElement('style');`,
    `style.textContent = ${spell(css, imported)};`,
    'document.head.append(style);',
  ].join('\n');
}
