/** Longer messages are cut in the middle. Nobody reads them, and they would swamp the host. */
export const MESSAGE_LIMIT = 200_000;

export function truncate(text: string, limit: number = MESSAGE_LIMIT): string {
  if (text.length <= limit) return text;
  const half = Math.floor(limit / 2);
  const cut = `\n… ${text.length - 2 * half} characters left out …\n`;
  return text.slice(0, half) + cut + text.slice(-half);
}

/** The `at …` lines that end a stack. */
export function framesOf(stack: string | undefined): string {
  const lines = (stack ?? '').split('\n');
  const last = lines.findLastIndex((line) => !/^\s+at /.test(line));
  return lines.slice(last + 1).join('\n');
}

/** The places in one file that a stack passes through, innermost first. */
export function placesIn(path: string, stack = ''): { line: number; column: number }[] {
  return stack.split('\n').flatMap((frame) => {
    const start = frame.indexOf(`${path}:`);
    const place = start === -1 ? null : /^:(\d+):(\d+)/.exec(frame.slice(start + path.length));
    return place ? { line: Number(place[1]), column: Number(place[2]) } : [];
  });
}
