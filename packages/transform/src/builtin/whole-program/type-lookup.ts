import { readText } from '@quipt/text-file';
import { lazy } from '../../lazy';
import { parse } from '../../parse';
import { isTypeScript } from '../options';
import { declarationsOf, type Declarations, type Link, type Meaning } from './declarations';

/** Answers, for one file being compiled, what `tsc` would know about the names that it imports. */
export class TypeLookup {
  /** The output is stale once one of these changes. */
  readonly filesRead = new Set<string>();
  /** Set when the file uses something that only the real compiler gets right. */
  needsCompiler = false;

  private readonly modules = new Map<string, Declarations>();
  private readonly resolver = lazy(() => {
    const { ResolverFactory } = require('oxc-resolver') as typeof import('oxc-resolver');
    const tsconfig = this.tsconfig === undefined ? undefined : { configFile: this.tsconfig };
    return new ResolverFactory({ conditionNames: ['types', 'require', 'node'], tsconfig });
  });

  constructor(private readonly tsconfig: string | undefined) {}

  /** Follows a name through imports and re-exports. Gives nothing for one that it cannot find. */
  meaningOf(
    target: Meaning | Link | undefined,
    from: string,
    seen = new Set<string>(),
  ): Meaning | undefined {
    if (typeof target !== 'object') return target;
    if (target.name === '*') return 'value';
    const { path } = this.resolver().resolveDtsSync(from, target.specifier);
    if (!path || !isTypeScript(path) || seen.has(`${path} ${target.name}`)) return undefined;
    seen.add(`${path} ${target.name}`);

    const { locals, exports, stars } = this.read(path);
    const exported = exports.get(target.name);
    if (exported)
      return this.meaningOf(
        typeof exported === 'string' ? locals.get(exported) : exported,
        path,
        seen,
      );
    for (const specifier of stars) {
      const meaning = this.meaningOf({ specifier, name: target.name }, path, seen);
      if (meaning) return meaning;
    }
    return undefined;
  }

  private read(path: string): Declarations {
    this.filesRead.add(path);
    let declarations = this.modules.get(path);
    if (!declarations)
      this.modules.set(path, (declarations = declarationsOf(parse(path, readText(path)).program)));
    return declarations;
  }
}
