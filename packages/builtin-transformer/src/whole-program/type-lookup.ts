import type { Inputs } from '@quipt/inputs';
import { readTsconfig, type CompilerOptions } from '@quipt/resolve';
import { readText } from '@quipt/text-file';
import { lazy } from '../lazy';
import { parse } from '../parse';
import { isTypeScript } from '../options';
import { declarationsOf, type Declarations, type Link, type Meaning } from './declarations';
import { noteTypePlaces } from './type-places';

/** A top-level name in some module. */
export interface Origin {
  path: string;
  declarations: Declarations;
  name: string;
}

/** Answers, for one file being compiled, what `tsc` would know about the names that it imports. */
export class TypeLookup {
  /** Set when the file uses something that only the real compiler gets right. */
  needsCompiler = false;

  private readonly modules = new Map<string, Declarations>();
  private readonly resolver = lazy(() => {
    const { ResolverFactory } = require('oxc-resolver') as typeof import('oxc-resolver');
    const tsconfig = this.tsconfig === undefined ? undefined : { configFile: this.tsconfig };
    return new ResolverFactory({ conditionNames: ['types', 'require', 'node'], tsconfig });
  });

  private readonly compilerOptions = lazy((): CompilerOptions => {
    if (this.tsconfig === undefined) return {};
    const { compilerOptions, files } = readTsconfig(this.tsconfig, { onMissingBase() {} });
    for (const path of files) this.inputs.file(path);
    return compilerOptions;
  });

  /** @param inputs Gets all that the answers rest on. */
  constructor(
    private readonly tsconfig: string | undefined,
    private readonly inputs: Inputs,
  ) {}

  /** Gives nothing for a name that it cannot find. */
  meaningOf(target: Meaning | Link | undefined, from: string): Meaning | undefined {
    if (typeof target !== 'object') return target;
    if (target.name === '*') return 'value';
    const origin = this.originOf(target, from);
    const local = origin?.declarations.locals.get(origin.name);
    return typeof local === 'object' ? 'value' : local;
  }

  /** Follows a name through imports and re-exports, to its declaration or to an `import * as`. */
  originOf({ specifier, name }: Link, from: string, seen = new Set<string>()): Origin | undefined {
    const { path } = this.resolver().resolveDtsSync(from, specifier);
    noteTypePlaces(this.inputs, [specifier, from, path ?? undefined], this.compilerOptions());
    if (!path || !isTypeScript(path) || seen.has(`${path} ${name}`)) return undefined;
    seen.add(`${path} ${name}`);

    const declarations = this.read(path);
    const exported = declarations.exports.get(name);
    if (typeof exported === 'object') return this.originOf(exported, path, seen);
    if (exported !== undefined) {
      const local = declarations.locals.get(exported);
      const isImported = typeof local === 'object' && local.name !== '*';
      return isImported ? this.originOf(local, path, seen) : { path, declarations, name: exported };
    }
    for (const star of declarations.stars) {
      const origin = this.originOf({ specifier: star, name }, path, seen);
      if (origin) return origin;
    }
    return undefined;
  }

  private read(path: string): Declarations {
    this.inputs.file(path);
    let declarations = this.modules.get(path);
    if (!declarations)
      this.modules.set(path, (declarations = declarationsOf(parse(path, readText(path)).program)));
    return declarations;
  }
}
