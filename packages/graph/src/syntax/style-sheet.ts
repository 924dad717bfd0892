import type { Import } from './import';

const REFERENCE =
  /(?:@import|\bfrom)\s*(?:url\(\s*)?['"]?(?<name>[^'"\s);]+)|\burl\(\s*['"]?(?<asset>[^'")?#]+)/gi;
const ABSOLUTE = /^(?:[a-z][a-z\d+.-]*:|\/)/i;

/** The sheets and assets that a style sheet brings into a browser. It may name one too many. */
export function scanStyleSheet(source: string): Import[] {
  return Array.from(source.matchAll(REFERENCE)).flatMap(({ groups = {} }): Import[] => {
    const { name = '', asset = '' } = groups;
    if (ABSOLUTE.test(name || asset)) return [];
    if (asset) return [{ kind: 'data', specifier: asset.trim().replaceAll('%20', ' ') }];
    // A bare name is a neighbour, or else a package.
    const specifiers = name.startsWith('.') ? [name] : [`./${name}`, name.replace(/^~/, '')];
    return specifiers.map((specifier) => ({ kind: 'require', specifier }));
  });
}
