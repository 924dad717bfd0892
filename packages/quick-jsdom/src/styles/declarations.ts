import { BoundedCache } from '../bounded-cache';

/** An instance of cssstyle's `CSSStyleDeclaration`. */
export interface Declaration extends ArrayLike<string> {
  setProperty(name: unknown, value: unknown, priority: unknown): void;
  removeProperty(name: unknown): void;
  getPropertyValue(name: string): string;
}

export type DeclarationClass = (new () => Declaration) & { prototype: Declaration };

/** The arguments of `setProperty`, or only the name for `removeProperty`. */
type Step = [name: unknown, value?: unknown, priority?: unknown];

const METHODS = [
  'setProperty',
  '_setProperty',
  'removeProperty',
  'getPropertyValue',
  'getPropertyPriority',
];

const setterOf = Function.prototype.call.bind(
  Reflect.get(Object.prototype, '__lookupSetter__') as () => unknown,
) as (object: object, name: string) => unknown;
const camelCase = (name: string): string =>
  name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());

/** Stands in for a new declaration while jsdom fills it, and only notes what is done to it. */
export class Draft {
  readonly steps: Step[] = [];
  /** Tells this list of steps from every other. Absent if a step holds more than text. */
  key: string | undefined = '';
  /** For a computed style, names all that its steps follow from. */
  lineage: string | undefined;

  setProperty(name: unknown, value: unknown, priority: unknown): void {
    this.#note([name, value, priority]);
  }

  removeProperty(name: unknown): void {
    this.#note([name]);
  }

  #note(step: Step): void {
    this.steps.push(step);
    for (const part of step) {
      if (this.key === undefined) return;
      if (typeof part === 'string') this.key += `${part.length}:${part}`;
      else this.key = part === undefined ? `${this.key}?` : undefined;
    }
    if (this.key !== undefined) this.key += ';';
  }
}

/** A finished declaration that no script ever sees. */
interface Template {
  declaration: Declaration;
  /** The properties whose setters may have had a hand in it. */
  setters: string[];
  fields: [name: string, value: unknown][];
}

/**
 * cssstyle parses each value that is set, and many elements end up with the same ones. This builds a
 * declaration once for each list of steps, for as long as nobody has altered cssstyle's class.
 */
export class Declarations {
  readonly #templates = new BoundedCache<Template>(2000);
  readonly #byLineage = new BoundedCache<Template>(5000);
  readonly #ids = new WeakMap<Declaration, number>();
  #lastId = 0;
  readonly #original: Record<string, PropertyDescriptor | undefined>;

  constructor(private readonly Class: DeclarationClass) {
    this.#original = Object.getOwnPropertyDescriptors(Class.prototype as object);
  }

  /** A declaration that must only be read. */
  shared(draft: Draft): Declaration {
    return this.#templateOf(draft)?.declaration ?? this.#build(draft);
  }

  /** A declaration to give away. */
  own(draft: Draft): Declaration {
    const template = this.#templateOf(draft);
    if (!template) return this.#build(draft);
    if (draft.lineage) this.#byLineage.get(draft.lineage, () => template);
    return this.#copy(template);
  }

  /** What `own` gave for an earlier draft of the same lineage. */
  recall({ lineage }: Draft): Declaration | undefined {
    const known = lineage && this.#hasOriginalMethods() && this.#byLineage.find(lineage);
    return known && this.#hasOriginalSetters(known.setters) ? this.#copy(known) : undefined;
  }

  /** Tells one shared declaration from all others. */
  idOf(declaration: Declaration): number | undefined {
    return this.#ids.get(declaration);
  }

  #copy(template: Template): Declaration {
    const copy = new this.Class();
    for (const [name, value] of template.fields) Reflect.set(copy, name, copyOf(value));
    return copy;
  }

  #templateOf(draft: Draft): Template | undefined {
    if (draft.key === undefined || !this.#hasOriginalMethods()) return undefined;
    const known = this.#templates.find(draft.key);
    if (known) return this.#hasOriginalSetters(known.setters) ? known : undefined;
    const names = draft.steps.map(([name]) => String(name).toLowerCase());
    if (!this.#hasOriginalSetters(bothSpellings(names))) return undefined;
    const declaration = this.#build(draft);
    const setters = bothSpellings([...names, ...Array.from(declaration)]);
    if (!this.#hasOriginalSetters(setters)) return undefined;
    this.#ids.set(declaration, ++this.#lastId);
    return this.#templates.get(draft.key, () => ({
      declaration,
      setters,
      fields: this.#fieldsOf(declaration),
    }));
  }

  #hasOriginalMethods(): boolean {
    const { prototype } = this.Class;
    return METHODS.every((name) => Reflect.get(prototype, name) === this.#original[name]?.value);
  }

  #hasOriginalSetters(names: string[]): boolean {
    const { prototype } = this.Class;
    return names.every((name) => setterOf(prototype, name) === this.#original[name]?.set);
  }

  #build({ steps }: Draft): Declaration {
    const declaration = new this.Class();
    for (const step of steps) {
      if (step.length === 1) declaration.removeProperty(step[0]);
      else declaration.setProperty(step[0], step[1], step[2]);
    }
    return declaration;
  }

  /** All in which a declaration differs from a new one. */
  #fieldsOf(declaration: Declaration): Template['fields'] {
    const blank = new this.Class();
    return Object.getOwnPropertyNames(declaration)
      .map((name): [string, unknown] => [name, Reflect.get(declaration, name)])
      .filter(([name, value]) => typeof value !== 'function' && value !== Reflect.get(blank, name));
  }
}

const bothSpellings = (names: string[]): string[] => [
  ...new Set(names.flatMap((name) => [name, camelCase(name)])),
];

function copyOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  return value instanceof Map ? new Map(value) : { ...value };
}
