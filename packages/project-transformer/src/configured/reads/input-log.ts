import { digest, type Fact } from '@quipt/inputs';

/** The facts that one call added, after those of the page before. */
export type Page = [previous: string, facts: Fact[]];

/** The id of a log that has no page. */
export const EMPTY_LOG = '';

const keyOf = ([kind, subject, fingerprint, , only = '']: Fact): string =>
  `${kind}\0${subject}\0${fingerprint}\0${only}`;

/**
 * All that a transformer has read so far. It keeps what it reads, so each answer rests on the whole
 * log up to then. A page is named by its content and the page before, so one id stands for all that,
 * and processes that read the same share their pages.
 */
export class InputLog {
  readonly pages: [id: string, Page][] = [];
  readonly #known = new Set<string>();
  /** By log, how many of its pages this one has taken over. */
  readonly #taken = new Map<InputLog, number>();

  get id(): string {
    return this.pages.at(-1)?.[0] ?? EMPTY_LOG;
  }

  append(facts: Fact[]): void {
    const fresh = facts.filter((fact) => !this.#known.has(keyOf(fact)));
    if (fresh.length === 0) return;
    const keys = fresh.map(keyOf);
    for (const key of keys) this.#known.add(key);
    this.pages.push([digest(`${this.id}\n${keys.join('\n')}`), [this.id, fresh]]);
  }

  /** Takes over what another log has gained. */
  catchUpWith(other: InputLog): void {
    const pages = other.pages.slice(this.#taken.get(other));
    this.#taken.set(other, other.pages.length);
    this.append(pages.flatMap(([, [, facts]]) => facts));
  }
}
