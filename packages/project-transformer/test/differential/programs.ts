import { DECORATORS, JAVASCRIPT, JSX, TYPESCRIPT } from './language-probes';
import {
  DECORATED_MODULES,
  JAVASCRIPT_MODULES,
  JSX_MODULES,
  TYPESCRIPT_MODULES,
} from './module-probes';

/** Gives one of the choices, by a seeded generator. */
export type Pick = <Choice>(...choices: Choice[]) => Choice;

export interface Program {
  extension: string;
  main: string;
  other: string;
}

/** What a set-up can compile, beside JavaScript. */
export interface Grammar {
  typescript: boolean;
  jsx: boolean;
  decorators: boolean;
}

const SCOPES = ['{ % }', '(() => { % })();', '(function () { % })();'];

/** A small program: one subject, since a file that is handed over for one says nothing of another. */
export function generateProgram(pick: Pick, grammar: Grammar): Program {
  const typescript = grammar.typescript && pick(true, true, true, false);
  const decorators = typescript && grammar.decorators;
  const statements = [
    ...JAVASCRIPT,
    ...(typescript ? TYPESCRIPT : []),
    ...(decorators ? [...DECORATORS, ...DECORATORS] : []),
    ...(grammar.jsx ? JSX : []),
  ].map((probe) => [
    pick(
      `${probe} export {};`,
      pick(...SCOPES).replace('%', () => probe),
    ),
  ]);
  const [main = '', other = ''] = pick(
    ...statements,
    ...JAVASCRIPT_MODULES,
    ...(typescript ? TYPESCRIPT_MODULES : []),
    ...(decorators ? DECORATED_MODULES : []),
    ...(grammar.jsx ? JSX_MODULES : []),
  ).map((text) => text?.replace(/«([^»]*)»/g, (_, choices: string) => pick(...choices.split('¦'))));
  const hasJsx = /note\(</.test(main);
  return { extension: (typescript ? '.ts' : '.js') + (hasJsx ? 'x' : ''), main, other };
}
