import { printReceived } from '../../format/print';
import { printStack } from './stack';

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

/** The labels, padded, for the parts of what was thrown. Without one, the name is left out. */
export interface Labels {
  name?: string;
  message: string;
  value: string;
}

/** The lines that show what was thrown. `text` stands in for the printed message. */
export function printThrown(
  { value, message, hasMessage }: Thrown,
  labels: Labels,
  text?: string,
): string {
  if (!hasMessage) return `${labels.value}${printReceived(value)}\n`;
  const name = labels.name && nameOf(value);
  const nameLine = name === undefined ? '' : `${labels.name}${printReceived(name)}\n`;
  return `${nameLine}${labels.message}${text ?? printReceived(message)}\n${printStack(value)}`;
}

/** The name of something that passes for an error. */
function nameOf(value: unknown): string | undefined {
  try {
    const { name, stack } = value as Error;
    return typeof name === 'string' && typeof stack === 'string' ? name : undefined;
  } catch {
    return undefined;
  }
}

/** The class of a thrown value, if it has one and lets it be read. */
export function classOf({ value }: Thrown): { name: unknown } | undefined {
  try {
    const type: unknown = (value as object | undefined)?.constructor;
    return typeof type === 'function' ? type : undefined;
  } catch {
    return undefined;
  }
}
