import type { ConsoleEntry, GlobalConfig, ProjectConfig } from '@quipt/protocol';
import { formatStack, type ErrorContext } from '../errors/format-error';
import { palette } from '../terminal/palette';

/** What a file logged, each entry with its origin. Warnings and errors get a code frame. */
export function formatConsole(
  entries: readonly ConsoleEntry[],
  context: ErrorContext,
  margin: string,
): string {
  const style = palette();
  const colours: Record<string, typeof style> = { warn: style.yellow, error: style.red };
  const blocks = entries.map(({ type, message, origin }) => {
    const colour = colours[type];
    const title = `console.${type}`;
    const body = message.replace(/^/gm, `${margin}  `).trimEnd();
    const noCodeFrame = !colour || context.noStackTrace;
    const stack = formatStack(origin, { ...context, noCodeFrame, topFrameOnly: noCodeFrame });
    const heading = margin + style.dim(colour ? colour(title) : title);
    return `${heading}\n${colour ? colour(body) : body}\n${stack && `\n${style.dim(stack)}\n`}`;
  });
  return blocks.join('\n');
}

/** Logs as verbose mode prints them, at once and outside any file's block. */
export function formatConsoleEntries(
  entries: readonly ConsoleEntry[],
  { rootDir }: Pick<ProjectConfig, 'rootDir'>,
  { noStackTrace }: Pick<GlobalConfig, 'noStackTrace'>,
): string {
  return `${formatConsole(entries, { rootDir, noStackTrace }, '  ')}\n`;
}
