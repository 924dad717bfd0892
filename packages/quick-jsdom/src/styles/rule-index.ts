import type { Rule } from '../impl';
import { selectorKeys } from './selector-keys';

/** A rule as it was when it was indexed. */
interface Entry {
  rule: Rule;
  /** Absent for a rule that jsdom itself has to look into. */
  selector: string | undefined;
  isUnderstood: boolean;
}

export const maySet = ({ style }: Rule, property: string): boolean =>
  style?.getPropertyValue?.(property) !== '';

/** One document's rules in the order of the cascade, by the keys that they ask of an element. */
export class RuleIndex {
  readonly #entries: Entry[] = [];
  /** These three hold positions in `#entries`. */
  readonly #byKey = new Map<string, number[]>();
  #unkeyed: number[] = [];
  #untried: number[] = [];
  /** The selector that each rule had when the engine got through it without an error. */
  readonly #tried = new WeakMap<Rule, string | undefined>();
  /** How many entries are known to be up to date, during an update. */
  #checked = 0;

  /** @param triesAll Whether even a plain selector must be put to the engine once. */
  constructor(private readonly triesAll: boolean) {}

  /** Starts an update. Call `next` with every rule in order, and then `finish`. */
  begin(): void {
    this.#checked = 0;
  }

  next(rule: Rule, selector: string | undefined): void {
    const entry = this.#entries[this.#checked];
    if (entry?.rule !== rule || entry.selector !== selector) {
      this.finish();
      const isUnderstood = selector !== undefined && selectorKeys(selector).isUnderstood;
      this.#add({ rule, selector, isUnderstood });
    }
    this.#checked++;
  }

  /** Drops the entries that were not seen again. Sheets mostly grow at the end, which drops none. */
  finish(): void {
    if (this.#checked === this.#entries.length) return;
    const kept = this.#entries.splice(0).slice(0, this.#checked);
    this.#byKey.clear();
    this.#unkeyed = [];
    this.#untried = [];
    for (const entry of kept) this.#add(entry);
  }

  /**
   * Hands over, in order, every rule that may match an element with these keys.
   * @param property Leaves out the rules that have no bearing on it.
   */
  visit(keys: string[], handle: (rules: Rule[]) => void, property?: string): void {
    const untried = this.#untried.map((position) => this.#entries[position]!);
    const positions = this.#unkeyed.concat(this.#untried);
    for (const key of keys) {
      for (const position of this.#byKey.get(key) ?? []) positions.push(position);
    }
    const rules: Rule[] = [];
    let last = -1;
    for (const position of new Int32Array(positions).sort()) {
      if (position === last) continue;
      const { rule, isUnderstood } = this.#entries[(last = position)]!;
      if (property === undefined || this.#bearsOn(property, position)) rules.push(rule);
      // It may fire an event whose listener makes a later rule set the property.
      if (property !== undefined && !isUnderstood) handle(rules.splice(0));
    }
    handle(rules);
    if (untried.length === 0) return;
    for (const { rule, selector } of untried) this.#tried.set(rule, selector);
    this.#untried = this.#untried.filter((position) => this.#isUntried(this.#entries[position]!));
  }

  /** Whether a rule sets the property, or matching it may have an effect. */
  #bearsOn(property: string, position: number): boolean {
    const { rule, isUnderstood } = this.#entries[position]!;
    return !isUnderstood || maySet(rule, property) || this.#untried.includes(position);
  }

  /**
   * In order, the rules that set a property, and those whose matching may have an effect. Nothing
   * if that effect may be an `invalid` event, whose listeners can edit the sheets.
   */
  concerning(property: string): Rule[] | undefined {
    const rules: Rule[] = [];
    for (const [position, { rule, selector, isUnderstood }] of this.#entries.entries()) {
      if (!isUnderstood && (selector === undefined || /valid/i.test(selector))) return undefined;
      if (this.#bearsOn(property, position)) rules.push(rule);
    }
    return rules;
  }

  #isUntried({ rule, selector }: Entry): boolean {
    return this.#tried.get(rule) !== selector;
  }

  #add(entry: Entry): void {
    const position = this.#entries.push(entry) - 1;
    const found = entry.selector === undefined ? undefined : selectorKeys(entry.selector);
    if (!found?.keys) return void this.#unkeyed.push(position);
    if ((this.triesAll || !found.isPlain) && this.#isUntried(entry)) this.#untried.push(position);
    for (const key of found.keys) {
      const positions = this.#byKey.get(key);
      if (positions) positions.push(position);
      else this.#byKey.set(key, [position]);
    }
  }
}
