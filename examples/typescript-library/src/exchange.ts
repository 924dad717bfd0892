import type { Money } from './money.js';
import { fetchRate } from './rates.js';

const RATE_LIFETIME_MS = 60_000;

/** Converts money, asking for each rate at most once a minute. */
export class Exchange {
  readonly #rates = new Map<string, { rate: number; expires: number }>();

  async convert({ cents, currency }: Money, to: string): Promise<Money> {
    const pair = `${currency}/${to}`;
    let known = this.#rates.get(pair);
    if (!known || known.expires <= Date.now()) {
      known = { rate: await fetchRate(currency, to), expires: Date.now() + RATE_LIFETIME_MS };
      this.#rates.set(pair, known);
    }
    return { cents: Math.round(cents * known.rate), currency: to };
  }
}
