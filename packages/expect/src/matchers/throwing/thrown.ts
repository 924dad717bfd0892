import { clip } from '../../format/bounds';
import { printReceived } from '../../format/print';

/** What a function threw, or a promise rejected with. */
export interface Thrown {
  value: unknown;
  /** Its `message`, or else the value as a string. */
  message: string;
  hasMessage: boolean;
}

/** Reads a thrown value, however hostile. */
export function toThrown(value: unknown): Thrown {
  try {
    const message = (value as { message?: unknown } | undefined)?.message;
    if (typeof message === 'string') return { value, message, hasMessage: true };
    return { value, message: String(value), hasMessage: false };
  } catch {
    return { value, message: '', hasMessage: false };
  }
}

/** The lines that show what was thrown. `pad` lines the values up with the expectation above. */
export function printThrown(
  thrown: Thrown,
  labels: { name?: string; message: string; value: string },
  text = printReceived(thrown.hasMessage ? thrown.message : thrown.value),
): string {
  if (!thrown.hasMessage) return `${labels.value}${text}\n`;
  const { name, stack } = thrown.value as Partial<Error>;
  const isError = typeof name === 'string' && typeof stack === 'string';
  const nameLine = labels.name && isError ? `${labels.name}${printReceived(name)}\n` : '';
  return `${nameLine}${labels.message}${text}\n${printStack(thrown)}`;
}

/** The frames of a thrown error, which tell where it came from. */
export function printStack({ value, hasMessage }: Thrown): string {
  const { name, stack, message } = (hasMessage ? value : {}) as Partial<Error>;
  if (typeof name !== 'string' || typeof stack !== 'string') return '';
  const below = stack.slice(Math.max(0, stack.indexOf(message!)) + message!.length);
  const frames = clip(below)
    .split('\n')
    .filter(
      (line) =>
        /^\s+at /.test(line) && !/\(?node:|<anonymous>\)$/.test(line) && !line.includes(__dirname),
    );
  return frames.map((frame) => `\n      ${frame.trim()}`).join('');
}
