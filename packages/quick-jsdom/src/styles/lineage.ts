import type { ElementImpl } from '../impl';
import type { Declaration, Declarations } from './declarations';

/**
 * Names what the rules say of an element and of each ancestor, from which alone jsdom works out its
 * computed style. jsdom keeps a cascade even past some changes, so none may be asked for that it
 * would not ask for itself. It goes up in search of `visibility` first, and so does this.
 */
export function lineageOf(
  element: ElementImpl,
  cascadeOf: (element: ElementImpl) => Declaration,
  declarations: Declarations,
): string | undefined {
  let lineage = '';
  for (let at: ElementImpl | null = element; at; at = at.parentElement) {
    const cascade = cascadeOf(at);
    const id = declarations.idOf(cascade);
    if (id === undefined || cascade.getPropertyValue('visibility') !== '') return undefined;
    lineage += `${id} `;
  }
  return lineage;
}
