/** A page cannot tune its engine. */
export function setFlagsFromString(): void {}
