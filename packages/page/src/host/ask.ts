import { ANSWERS_PATH, keyOf } from '@quipt/page-protocol/internal';
import type { Answer, DriverQuestions, FileQuestions } from '@quipt/page-protocol/internal';
import type { Question, SourceQuestions } from '@quipt/page-protocol/internal';

type Asking<Questions extends Record<keyof Questions, (...args: never[]) => unknown>> = <
  Name extends keyof Questions,
>(
  name: Name,
  ...args: Parameters<Questions[Name]>
) => ReturnType<Questions[Name]>;

/** The answers that the page has about the running file's project. */
let known = new Map<string, unknown>();

/** Turns to another project, and adds the answers that came with its job. */
export function knowAnswers(answers: Map<string, unknown>, ahead: Answer['ahead']): void {
  known = answers;
  learn(ahead);
}

function learn(ahead: Answer['ahead'] = {}): void {
  for (const [key, value] of Object.entries(ahead)) known.set(key, value);
}

function valueOf({ value, error, ahead }: Answer): unknown {
  learn(ahead);
  if (!error) return value;
  const { name, message, ...details } = error;
  const Kind = name === 'SyntaxError' ? SyntaxError : Error;
  const thrown = Object.assign(new Kind(message), details);
  throw Object.defineProperty(thrown, 'name', { value: name });
}

/** `require` cannot wait, so neither can this. */
function askNow(question: Question): unknown {
  const request = new XMLHttpRequest();
  request.open('POST', ANSWERS_PATH, false);
  request.send(JSON.stringify(question));
  if (request.status !== 200) throw new Error(`The host refused a request (${request.status}).`);
  return valueOf(JSON.parse(request.responseText) as Answer);
}

/** Asks about the project's modules, unless the answer is known. */
export const askSources = ((name: keyof SourceQuestions, ...args: string[]) => {
  const key = keyOf(name, args);
  if (!known.has(key)) known.set(key, askNow([name, ...args]));
  return known.get(key);
}) as Asking<SourceQuestions>;

/** Frees the memory of a module that is no longer used. */
export function forgetModule(path: string): void {
  for (const name of ['module', 'sourceMap', 'sourceText'] as const) {
    known.delete(keyOf(name, [path]));
  }
}

/** Asks about the disk. That changes, so an answer that came ahead serves only once. */
export const askFiles = ((name: keyof FileQuestions, ...args: string[]) => {
  const key = keyOf(name, args);
  const value = known.get(key);
  return known.delete(key) ? value : askNow([name, ...args]);
}) as Asking<FileQuestions>;

/** The driver needs the page to go on running, so this one does not block. */
export async function askDriver<Name extends keyof DriverQuestions>(
  name: Name,
  ...args: Parameters<DriverQuestions[Name]>
): Promise<ReturnType<DriverQuestions[Name]>> {
  const body = JSON.stringify([name, ...args]);
  const response = await fetch(ANSWERS_PATH, { method: 'POST', body });
  if (!response.ok) throw new Error(`The host refused a request (${response.status}).`);
  return valueOf((await response.json()) as Answer) as ReturnType<DriverQuestions[Name]>;
}
