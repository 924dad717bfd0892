import { isAbsolute } from 'node:path';
import { requestsOf } from '@quipt/link';
import { keyOf, type SourceQuestions } from '@quipt/page-protocol/internal';
import { exportConditions } from '@quipt/resolve/internal';

const LITERAL_CALL = /\b(require|requireActual|mock|unmock)\((["'])([^"'\\\n]+)\2/g;
/** Packages choose between builds as they load, and tests get the other one. */
const UNLIKELY = /\.production\b|\.prod\./;

/**
 * Answers the questions that a page is about to ask, so that a graph of modules takes one request.
 * It only guesses which to answer: the page asks for what is missing, and ignores the rest.
 */
export class ReadAhead {
  readonly #sent = new Set<string>();

  constructor(private readonly sources: SourceQuestions) {}

  /** What follows from loading a file, less all that the page already has. */
  after(path: string, environmentConditions: string[]): Record<string, unknown> {
    const forRequire = exportConditions('require', environmentConditions, {}).join();
    const forImport = exportConditions('import', environmentConditions, {}).join();
    const answers: Record<string, unknown> = {};
    const files = new Set([path]);

    const answer = <Name extends keyof SourceQuestions>(name: Name, ...args: string[]) => {
      const key = keyOf(name, args);
      if (this.#sent.has(key)) return undefined;
      try {
        answers[key] = Reflect.apply(this.sources[name], this.sources, args);
        this.#sent.add(key);
      } catch {
        // If the page does need it, it will ask, and get the error.
      }
      return answers[key] as ReturnType<SourceQuestions[Name]> | undefined;
    };
    const resolve = (specifier: string, from: string, conditions: string) => {
      answer('mockNamed', specifier);
      const id = answer('resolve', specifier, from, conditions);
      return id && isAbsolute(id) ? id : undefined;
    };
    const follow = (...request: Parameters<typeof resolve>): void => {
      const id = resolve(...request);
      if (id) files.add(id);
    };

    for (const file of files) {
      if (file.endsWith('.json')) answer('json', file);
      const code = /\.(?:json|node|wasm)$/.test(file) ? '' : (answer('module', file)?.code ?? '');
      for (const { specifier, interop } of requestsOf(code)) {
        follow(specifier, file, interop === 'node' ? forImport : forRequire);
      }
      for (const [, callee, , specifier = ''] of code.matchAll(LITERAL_CALL)) {
        if (UNLIKELY.test(specifier)) continue;
        follow(specifier, file, forRequire);
        if (callee?.endsWith('mock')) resolve(specifier, file, forImport);
      }
    }
    return answers;
  }
}
