import type { Registry } from '../registry';
import type { Replaced } from '../types/mock';
import { assign, configurableDescriptor, type Target } from './target';

/** The properties that one mocker has replaced, so that replacing one again keeps its original. */
export class Replacements {
  readonly #live = new WeakMap<object, Map<PropertyKey, Replaced>>();

  constructor(private readonly registry: Registry) {}

  replace(object: Target, key: PropertyKey, value: unknown): Replaced {
    checkReplaceable(object, key);
    const handles = this.#live.get(object) ?? new Map<PropertyKey, Replaced>();
    this.#live.set(object, handles);
    const existing = handles.get(key);
    if (existing) return existing.replaceValue(value);

    const undo = assign(object, key, value);
    const handle: Replaced = {
      replaceValue: (next) => {
        if (handles.get(key) !== handle) return this.replace(object, key, next);
        object[key] = next;
        return handle;
      },
      restore: this.registry.onRestore(() => {
        handles.delete(key);
        undo();
      }),
    };
    handles.set(key, handle);
    return handle;
  }
}

function checkReplaceable(object: Target, key: PropertyKey): void {
  const descriptor = configurableDescriptor(object, key);
  const name = String(key);
  const refusal = `Cannot replace the \`${name}\` property because`;
  for (const access of ['get', 'set'] as const) {
    if (!descriptor[access]) continue;
    throw new Error(
      `${refusal} it has a ${access}ter. Use \`jest.spyOn(object, '${name}', '${access}').mockReturnValue(value)\` instead.`,
    );
  }
  if (typeof descriptor.value === 'function') {
    throw new TypeError(
      `${refusal} it is a function. Use \`jest.spyOn(object, '${name}')\` instead.`,
    );
  }
}
