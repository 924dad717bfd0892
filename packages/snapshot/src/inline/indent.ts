/** Indents a snapshot of several lines by one `step` more than its closing backtick's `margin`. */
export function indentSnapshot(value: string, margin: string, step: string): string {
  if (!value.includes('\n')) return value;
  return value.replace(/\n(?=[^\n])/g, `\n${margin}${step}`) + margin;
}

/** The inverse of {@link indentSnapshot}. Text that is not evenly indented is taken as it is. */
export function unindentSnapshot(text: string): string {
  const indentation = /^([^\S\n]*)\S/m.exec(text)?.[1];
  const lines = text.split('\n');
  const body = lines.slice(1, -1);
  const isBlock = body.length > 0 && lines[0]!.trim() === '' && lines.at(-1)!.trim() === '';
  if (!indentation || !isBlock) return text;
  if (!body.every((line) => line === '' || line.startsWith(indentation))) return text;
  return [lines[0], ...body.map((line) => line.slice(indentation.length)), ''].join('\n');
}
