const REQUIRE = /^let (\S+) = (require\("node:[^"]+"\));\n/gm;

function bind(code: string, [statement, name = '', load]: RegExpExecArray): string {
  const escaped = name.replaceAll('$', '\\$');
  const interop = new RegExp(`^${escaped} = \\S*__toESM\\(${escaped}(?:, 1)?\\);\\n`, 'm');
  const mention = new RegExp(`(?<![\\w$]|\\w\\.)${escaped}(?![\\w$])(?:\\.(\\w+))?`, 'g');
  const plain = code.replace(interop, '');
  const members = Array.from(plain.replace(statement, '').matchAll(mention), ([, each]) => each);
  // Used as a whole, it has to stay a namespace.
  if (members.includes(undefined)) return code;
  const bound = [...new Set(members)].map((each) =>
    each === 'default' ? 'default: all' : `${each}: all.${each}`,
  );
  return plain.replace(
    statement,
    () => `const ${name} = ((all) => ({ ${bound.join(', ')} }))(${load});\n`,
  );
}

/**
 * In an ES module, `import { join } from 'node:path'` keeps the real function even after someone
 * assigns to `path.join`. A CommonJS bundle reads the property at each call instead, and would so
 * call a test's spy. This gives a bundle the meaning that its source has.
 */
export const bindBuiltins = (code: string): string =>
  Array.from(code.matchAll(REQUIRE)).reduce(bind, code);
