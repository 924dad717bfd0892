import type { DecoratorOptions, JsxOptions } from 'oxc-transform';
import type { LowerOptions } from '@quipt/lower';
import type { ConstructName } from './constructs/find';
import type { Settings } from './settings';

/** How ES modules are lowered and mocks are hoisted. */
export type Lowering = Omit<LowerOptions, 'filename'>;

/** All that shapes the built-in transformer's output. It is part of the cache key, as JSON. */
export interface BuiltinOptions extends Lowering {
  jsx: JsxOptions;
  /** TypeScript's experimental decorators. Without this, decorators are the standard ones. */
  decorators?: Omit<DecoratorOptions, 'legacy'>;
  /** Decorator metadata names `Object` for whatever is not a constructor, as `tsc`'s does. */
  constructorsOnly?: boolean;
  /** Class fields are assigned, so that setters run, and not defined. */
  assignFields?: boolean;
  /** A TypeScript field with only a type, as in `name: string`, does not exist at run time. */
  dropBareFields?: boolean;
  /** An import stays even when nothing uses it as a value. */
  keepUnusedImports?: boolean;
  /** CommonJS files run in strict mode too. */
  strict?: boolean;
  /** What an imported name is affects the output, as it does when `tsc` compiles a whole program. */
  wholeProgram?: { tsconfig?: string };
  /** The project's TypeScript compiles, with these options, each file that has one of `constructs`. */
  typescript?: {
    path: string;
    version: string;
    compilerOptions: Settings;
    constructs: ConstructName[];
  };
}

export const isTypeScript = (path: string): boolean => /\.([cm]?ts|tsx)$/.test(path);

export const isScript = (path: string): boolean => /\.([cm]?[jt]s|[jt]sx)$/.test(path);

/** The grammar of a file. Any JavaScript may hold JSX; in `.ts`, `<T>x` is a type assertion. */
export function languageOf(path: string): 'jsx' | 'ts' | 'tsx' {
  if (!isTypeScript(path)) return 'jsx';
  return path.endsWith('x') ? 'tsx' : 'ts';
}
