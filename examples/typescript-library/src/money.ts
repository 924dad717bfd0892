export interface Money {
  cents: number;
  currency: string;
}

/** Splits an amount into near-equal shares that add up exactly. */
export function split({ cents, currency }: Money, shares: number): Money[] {
  if (!Number.isInteger(shares) || shares < 1) {
    throw new RangeError(`Cannot split into ${shares} shares`);
  }
  const each = Math.floor(cents / shares);
  const remainder = cents - each * shares;
  return Array.from({ length: shares }, (_, index) => ({
    cents: each + (index < remainder ? 1 : 0),
    currency,
  }));
}
