const DOCBLOCK = /^(?:#!.*)?\s*\/\*([^]*?)\*\//;
const PRAGMA = /^@(\S+) *(.*)$/;
/** Two slashes inside a word, as in a URL, start no comment. */
const LINE_COMMENT = /(?:^|\s)\/\/.*/;

/**
 * Reads the `@name value` pragmas from the comment that opens a file. A value continues on the
 * lines that follow, up to a blank one or the next pragma. A repeated name gives a list.
 */
export function parseDocblock(source: string): Record<string, string | string[]> {
  const pragmas = Object.create(null) as Record<string, string | string[]>;
  const body = DOCBLOCK.exec(source)?.[1];
  if (!body?.includes('@')) return pragmas;

  const entries: { name: string; value: string }[] = [];
  let open: (typeof entries)[number] | undefined;
  for (const decorated of body.split(/\r\n?|\n/)) {
    const line = decorated.replace(/^\s*\*?/, '').trim();
    const [, name, value = ''] = PRAGMA.exec(line) ?? [];
    if (name) entries.push((open = { name, value }));
    else if (open && line && !/@|\/\//.test(line)) open.value = `${open.value} ${line}`;
    else open = undefined;
  }

  for (const entry of entries) {
    const value = entry.value.replace(LINE_COMMENT, '').trim();
    const earlier = pragmas[entry.name];
    pragmas[entry.name] = earlier === undefined ? value : [earlier, value].flat();
  }
  return pragmas;
}
