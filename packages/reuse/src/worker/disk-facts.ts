import { DiskView, UNKNOWN, type Fact, type InputKind } from '@quipt/inputs';
import { asOwnWork } from '@quipt/isolation/internal';
import { FACT_KINDS, type DiskInputKind } from '../fingerprints';
import type { InputListener } from './observations';

/**
 * Fingerprints paths at the moment of their use. Were that left to the host, after the run, it could
 * find a folder that had been swapped in since, and vouch for files that no test has seen.
 */
export class DiskFacts {
  readonly #known = new Map<string, Fact>();
  readonly #view = new DiskView();
  #isLooking = false;

  /** Whether a call of `fs` is one that takes a fingerprint. */
  get isLooking(): boolean {
    return this.#isLooking;
  }

  /** A file is read again only once its stamp has changed. */
  fingerprint(kind: InputKind, path: string, view: DiskView): string {
    const key = `${kind}\0${path}`;
    let fact = this.#known.get(key);
    this.#isLooking = true;
    try {
      asOwnWork(() => {
        if (!fact || !view.holds(fact)) this.#known.set(key, (fact = view.fact(kind, path)));
      });
    } finally {
      this.#isLooking = false;
    }
    return fact?.[2] ?? UNKNOWN;
  }

  /** Tells of a path as it is now. */
  tell(listener: InputListener, kind: DiskInputKind, path: string): void {
    this.#view.renew();
    const fingerprint = this.fingerprint(FACT_KINDS[kind], path, this.#view);
    if (fingerprint === UNKNOWN) listener.cannotFollow(`reads ${path}, which cannot be checked`);
    else listener.saw([kind, path], fingerprint);
  }
}
