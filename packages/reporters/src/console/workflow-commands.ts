const escapeData = (text: string) => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string) => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** A GitHub Actions workflow command, on one line whatever its parts hold. */
export function command(
  name: string,
  properties: Record<string, string | number | undefined>,
  message: string,
): string {
  const pairs = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
  return `::${name}${pairs.length > 0 ? ` ${pairs.join(',')}` : ''}::${escapeData(message)}`;
}

/**
 * Log text in which nothing is taken for a command. The runner looks for `::` at the start of a
 * line and for `##[` anywhere; a zero-width space breaks both without showing.
 */
export const inert = (text: string): string =>
  text.replace(/^([^\S\r\n]*:)(?=:)/gm, '$1\u200B').replaceAll('##[', '##\u200B[');

/** Lines folded under a title. */
export const group = (title: string, lines: readonly string[]): string =>
  [command('group', {}, title), ...lines.map(inert), '::endgroup::'].join('\n');
