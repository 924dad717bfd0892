// Those of the top page, which no test fakes.
export const setTimeout = globalThis.setTimeout.bind(globalThis);
export const clearTimeout = globalThis.clearTimeout.bind(globalThis);

export default { clearTimeout, setTimeout };
