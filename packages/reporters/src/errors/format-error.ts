import { palette } from '../terminal/palette';
import { relativePath } from '../text/paths';
import { indent } from '../text/words';
import { formatCodeFrame } from './code-frame';
import { parseFrames, topPlace, type Frame } from './frames';
import { parseError, type ParsedError } from './parse-error';

export interface ErrorContext {
  /** Paths are shown relative to this folder. */
  rootDir: string;
  /** Frames in this file stand out. */
  testPath?: string;
  noStackTrace?: boolean;
  noCodeFrame?: boolean;
  topFrameOnly?: boolean;
}

const MARGIN = '    ';

/** A frame with its path made relative. */
export function formatFrame({ text, place }: Frame, { rootDir, testPath }: ErrorContext): string {
  if (!place) return text;
  const { dim, reset } = palette();
  const path = relativePath(rootDir, place.path);
  return dim(place.before) + (place.path === testPath ? reset.cyan(path) : path) + dim(place.after);
}

/** The code around the innermost frame of the user's, then the frames. */
export function formatStack(stack: string, context: ErrorContext): string {
  const frames = parseFrames(stack).slice(0, context.topFrameOnly ? 1 : undefined);
  const place = context.noCodeFrame ? undefined : topPlace(frames);
  const code = place && formatCodeFrame(place);
  const lines = frames.map(
    (frame) => `${MARGIN}${frame.place ? '  ' : '      '}${formatFrame(frame, context)}`,
  );
  return (code ? `${indent(code, MARGIN)}\n\n` : '') + lines.join('\n');
}

function formatParsed(
  { message, stack, cause, members }: ParsedError,
  context: ErrorContext,
): string {
  const parts = [indent(message, MARGIN)];
  const frames = context.noStackTrace ? '' : formatStack(stack, context);
  if (frames) parts.push(frames.replace(/^.+$/gm, (line) => palette().dim(line)));
  if (cause) parts.push(indent(`Cause:\n${formatParsed(cause, context)}`, MARGIN));
  if (members.length > 0) {
    const list = members.map((member) => formatParsed(member, context)).join('\n\n');
    parts.push(indent(`Errors contained in AggregateError:\n${list}`, MARGIN));
  }
  return parts.join('\n\n');
}

/** Lays out a failure's text: message, code frame, stack and causes, all indented. */
export const formatError = (text: string, context: ErrorContext): string =>
  `${formatParsed(parseError(text), context)}\n`;
