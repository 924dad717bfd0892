import { explainMissingGlobal } from '@quipt/environment';
import type { SerializedError } from '@quipt/protocol';
import { describeAssertion } from './node-assert';
import { framesOf, truncate } from './stack-text';

/** How many causes and aggregated errors are shown for one failure. */
const RELATED_LIMIT = 20;

export interface Failure {
  message: string;
  /** The message with its frames, and then any causes. */
  text: string;
}

export interface FailureOptions {
  /** Where the test or hook was declared, for a thrown value that has no frames. */
  declared?: Error;
  expand?: boolean;
}

/** Reads a property of anything at all. A getter or a proxy that throws gives nothing. */
function read(value: unknown, key: string): unknown {
  try {
    return (value as Record<string, unknown> | undefined)?.[key];
  } catch {
    return undefined;
  }
}

function readText(value: unknown, key: string): string | undefined {
  const text = typeof value === 'string' ? undefined : read(value, key);
  return typeof text === 'string' && text !== '' ? truncate(text) : undefined;
}

function print(value: unknown): string {
  try {
    const { format } = require('pretty-format') as typeof import('pretty-format');
    const short = typeof value === 'string' ? truncate(value) : value;
    return truncate(format(short, { maxDepth: 3, maxWidth: 100 }));
  } catch {
    return `a value of type ${typeof value} that throws when it is read`;
  }
}

function describeOne(thrown: unknown, { declared, expand }: FailureOptions): Failure {
  const [message, stack] = [readText(thrown, 'message'), readText(thrown, 'stack')];
  const withFrames = (text: string): string =>
    [text, framesOf(stack) || framesOf(declared?.stack)].filter(Boolean).join('\n');

  const assertion = read(thrown, 'name') === 'AssertionError' && describeAssertion(thrown, expand);
  if (assertion) return { message: assertion, text: withFrames(truncate(assertion)) };
  if (stack === undefined) {
    const said = message ?? `thrown: ${print(thrown)}`;
    return { message: said, text: withFrames(message ?? `Error: ${said}`) };
  }

  const hint = message && explainMissingGlobal(message);
  if (hint) {
    return { message, text: withFrames(`${readText(thrown, 'name')}: ${message}\n\n${hint}`) };
  }
  const saysMessage = message === undefined || stack.includes(message.slice(0, 1000));
  const text = saysMessage ? stack : `${message}\n${stack}`;
  return { message: message ?? '', text: framesOf(stack) ? text : withFrames(text) };
}

function relatedTo(thrown: unknown): [label: string, value: unknown][] {
  try {
    const [cause, errors] = [read(thrown, 'cause'), read(thrown, 'errors')];
    const isAggregate = read(thrown, 'name') === 'AggregateError' && Array.isArray(errors);
    const members: unknown[] = isAggregate ? errors.slice(0, RELATED_LIMIT) : [];
    const related = Array.from(members, (each): [string, unknown] => ['errors', each]);
    return cause === undefined ? related : [['cause', cause], ...related];
  } catch {
    return [];
  }
}

/** Puts any thrown value into words. It never throws, and its text is bounded. */
export function describeFailure(thrown: unknown, options: FailureOptions = {}): Failure {
  const seen = new Set([thrown]);
  const describeRelated = (value: unknown): string[] =>
    relatedTo(value).flatMap(([label, each]) => {
      if (seen.has(each) || seen.size > RELATED_LIMIT) return [];
      seen.add(each);
      const text = typeof each === 'string' ? truncate(each) : describeOne(each, {}).text;
      return [`[${label}]: ${text}`, ...describeRelated(each)];
    });
  const { message, text } = describeOne(thrown, options);
  return { message, text: [text, ...describeRelated(thrown)].join('\n\n') };
}

/** Like {@link describeFailure}, but a mistake in the set-up is shown without frames. */
export function describeFileFailure(thrown: unknown): Failure {
  const message = read(thrown, 'name') === 'UsageError' && readText(thrown, 'message');
  return message ? { message, text: message } : describeFailure(thrown);
}

/** The failures of a file that belong to no test, as the one error that a result can hold. */
export function toFileError(failures: Failure[]): SerializedError | undefined {
  const distinct = [...new Map(failures.map((each) => [each.text, each])).values()];
  const [first] = distinct;
  if (!first) return undefined;
  const stack = distinct.map(({ text }) => text).join('\n\n');
  return { message: distinct.length === 1 ? first.message : '', stack };
}
