import { BoundedCache } from './bounded-cache';
import type { ElementImpl, Sheet } from './impl';
import { handleCandidates, sheetConcerning } from './styles/candidates';
import {
  Declarations,
  Draft,
  type Declaration,
  type DeclarationClass,
} from './styles/declarations';
import { lineageOf } from './styles/lineage';
import { CSSOM, IMPL } from './styles/sheet-layouts';

type Compiled = (snapshot: unknown) => unknown;

interface Search {
  property: string;
  /** The rules that matter to it for any element, if those can be told ahead. */
  sheet: Sheet | undefined;
}

const declarationsOf = new WeakMap<DeclarationClass, Declarations>();
const compiledSelectors = new BoundedCache<Compiled>(5000);

/** What the patched code calls, as `module.patch`. While it is off, jsdom's own code does the work. */
export class Shortcuts {
  isOn = true;
  #isEngineKnown = false;

  /** Says that the selector engine is one whose habits are known. */
  knowEngine(): void {
    this.#isEngineKnown = true;
  }

  /** Says that cssstyle is a version whose declarations can be copied. */
  knowDeclarations(Class: DeclarationClass): void {
    declarationsOf.set(Class, new Declarations(Class));
  }

  /** Gives false if jsdom has to go through every rule itself. */
  handleSheets(
    element: ElementImpl,
    defaults: Sheet,
    handle: (sheet: Sheet) => void,
    search?: Search,
  ): boolean {
    if (!this.isOn || !this.#isEngineKnown) return false;
    if (search?.sheet) {
      handle(search.sheet);
      return true;
    }
    const layout = defaults.cssRules._list ? IMPL : CSSOM;
    return handleCandidates(element, defaults, layout, handle, search?.property);
  }

  /** Says that jsdom is about to look for one value, of an element and perhaps of its ancestors. */
  search(element: ElementImpl, defaults: Sheet, property: string): Search | undefined {
    if (!this.isOn || !this.#isEngineKnown) return undefined;
    return { property, sheet: sheetConcerning(property, element._ownerDocument, defaults) };
  }

  /** In place of `new CSSStyleDeclaration()`. What it gives must go to `share` or `finish`. */
  draft(Class: DeclarationClass): Draft | Declaration {
    return this.isOn && declarationsOf.has(Class) ? new Draft() : new Class();
  }

  share(Class: DeclarationClass, draft: Draft | Declaration): Declaration {
    return draft instanceof Draft ? declarationsOf.get(Class)!.shared(draft) : draft;
  }

  /** The computed style that `draft` would become, if it is known from an element like this one. */
  recall(
    Class: DeclarationClass,
    draft: Draft | Declaration,
    element: ElementImpl,
    cascadeOf: (element: ElementImpl) => Declaration,
  ): Declaration | undefined {
    if (!(draft instanceof Draft)) return undefined;
    const declarations = declarationsOf.get(Class)!;
    draft.lineage = lineageOf(element, cascadeOf, declarations);
    return declarations.recall(draft);
  }

  finish(Class: DeclarationClass, draft: Draft | Declaration): Declaration {
    return draft instanceof Draft ? declarationsOf.get(Class)!.own(draft) : draft;
  }

  /** In place of `Function`, with which nwsapi compiles each selector again for each document. */
  compile(parameter: string, body: string): Compiled {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the code is nwsapi's
    const make = (): Compiled => Function(parameter, body) as Compiled;
    return this.isOn ? compiledSelectors.get(body, make) : make();
  }
}
