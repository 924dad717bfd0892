import { DiskView } from './disk-view';
import { ABSENT, type Fact, type InputKind } from './fact';

/**
 * A record of what something is made from. Note each input before you read it, so that an edit in
 * between shows as a change. The first note of an input is the one that stays.
 */
export class Inputs {
  readonly #facts = new Map<string, Fact>();

  constructor(readonly view = new DiskView()) {}

  /** Whether all of these facts are still true. */
  static hold(facts: readonly Fact[], view = new DiskView()): boolean {
    for (const fact of facts) if (!view.holds(fact)) return false;
    return true;
  }

  /** Those of these facts that are true no more. */
  static changed(facts: readonly Fact[], view = new DiskView()): Fact[] {
    return facts.filter((fact) => !view.holds(fact));
  }

  /** In the order in which they were noted. Keep these beside what was made. */
  get facts(): Fact[] {
    return [...this.#facts.values()];
  }

  /** The content of a file, or its absence. */
  file(path: string): void {
    this.#note('file', path);
  }

  /** Whether a path leads to a file, a folder or nothing. Gives its real path, which counts too. */
  entry(path: string): string | undefined {
    const [, , found] = this.#note('entry', path);
    return found === ABSENT ? undefined : found.slice(found.indexOf(' ') + 1);
  }

  /**
   * The names in a folder.
   * @param only Which of them count. Those of folders end in `/` for it, and those of links in `@`.
   */
  listing(path: string, only?: RegExp): void {
    this.#note('listing', path, only?.source);
  }

  /** A file or folder that is not read, so that any write counts. For what is cheap to make again. */
  stamp(path: string): void {
    this.#note('stamp', path);
  }

  /** An environment variable, or with `*` the names of all that match. Only a digest is kept. */
  variable(name: string, only?: RegExp): void {
    this.#note('variable', name, only?.source);
  }

  /** The inputs of something that went into this. */
  add(facts: Iterable<Fact>): void {
    for (const fact of facts) {
      const key = keyOf(fact[0], fact[1], fact[4]);
      const known = this.#facts.get(key);
      // Where two parts saw different things, both stay, and one of them will not hold.
      if (known?.[2] !== fact[2]) this.#facts.set(known ? key + fact[2] : key, fact);
    }
  }

  #note(kind: InputKind, subject: string, only?: string): Fact {
    const key = keyOf(kind, subject, only);
    let fact = this.#facts.get(key);
    if (!fact) this.#facts.set(key, (fact = this.view.fact(kind, subject, only)));
    return fact;
  }
}

const keyOf = (kind: InputKind, subject: string, only = ''): string =>
  `${kind}\0${subject}\0${only}\0`;
