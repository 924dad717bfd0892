import { BoundedCache } from './bounded-cache';
import type { ElementImpl, Sheet } from './impl';
import { handleCandidates } from './styles/candidates';
import {
  Declarations,
  Draft,
  type Declaration,
  type DeclarationClass,
} from './styles/declarations';
import { CSSOM, IMPL } from './styles/sheet-layouts';

type Compiled = (snapshot: unknown) => unknown;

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
  handleSheets(element: ElementImpl, defaults: Sheet, handle: (sheet: Sheet) => void): boolean {
    if (!this.isOn || !this.#isEngineKnown) return false;
    return handleCandidates(element, defaults, defaults.cssRules._list ? IMPL : CSSOM, handle);
  }

  /** In place of `new CSSStyleDeclaration()`. What it gives must go to `share` or `finish`. */
  draft(Class: DeclarationClass): Draft | Declaration {
    return this.isOn && declarationsOf.has(Class) ? new Draft() : new Class();
  }

  share(Class: DeclarationClass, draft: Draft | Declaration): Declaration {
    return draft instanceof Draft ? declarationsOf.get(Class)!.shared(draft) : draft;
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
