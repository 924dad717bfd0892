import { dirname, join } from 'node:path';
import { readText } from '@quipt/text-file';
import { lazy, memoize } from './lazy';

const helperFolder = lazy(() => dirname(require.resolve('@oxc-project/runtime/helpers/decorate')));

/** An expression for the exports of one of Oxc's helper files, with those that it requires. */
const exportsOf: (file: string) => string = memoize((file) => {
  const body = readText(file).replace(/\brequire\("(\.\/[\w.]+)"\)/g, (_, name: string) =>
    exportsOf(join(dirname(file), name)),
  );
  return `(function (helper) {\n${body.replace(/\bmodule\.exports\b/g, 'helper.exports')}\nreturn helper.exports;\n})({ exports: {} })`;
});

/**
 * Appends the helpers that Oxc's output calls as `babelHelpers.name`. Imported, they would be
 * subject to the project's resolver, mappers and automocking. The new names are as long as the
 * old, so the source map still holds.
 */
export function inlineHelpers(code: string, helpers: string[]): string {
  let inlined = code;
  for (const name of helpers) {
    const local = `_quiptHelper_${name}`;
    const helper = exportsOf(join(helperFolder(), `${name}.js`));
    inlined = inlined.replaceAll(`babelHelpers.${name}(`, `${local}(`);
    inlined += `function ${local}(...args) {\nreturn (${local}.loaded ??= ${helper})(...args);\n}\n`;
  }
  return inlined;
}
