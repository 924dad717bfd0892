import type { JsxOptions } from 'oxc-transform';

const OPTIONS = {
  jsx: 'pragma',
  jsxFrag: 'pragmaFrag',
  jsxImportSource: 'importSource',
  jsxRuntime: 'runtime',
};
const PRAGMA =
  /^[ \t]*(?:\/\*\*?|\*|\/\/)\s*@(jsx(?:Frag|ImportSource|Runtime)?)[ \t]+([^\s*]+)\s*(?:\*\/)?\s*$/gm;

/** Applies comments such as `@jsx h`. Babel finds them anywhere, Oxc only above the first statement. */
export function withPragmas(jsx: JsxOptions, source: string): JsxOptions {
  if (!source.includes('@jsx')) return jsx;
  const found = [...source.matchAll(PRAGMA)].map(([, name, value]) => [
    OPTIONS[name as keyof typeof OPTIONS],
    value,
  ]);
  return { ...jsx, ...(Object.fromEntries(found) as JsxOptions) };
}
