/** The name that a string, a number, or a named class or function gives to a test or block. */
export function toName(name: unknown): string | undefined {
  if (typeof name === 'string') return name;
  if (typeof name === 'number' || name === undefined) return String(name);
  return (typeof name === 'function' && name.name) || undefined;
}

export function invalidName(name: unknown): string {
  return `Invalid first argument, ${String(name)}. It must be a named class, named function, number, or string.`;
}

/** The complaint about a second argument that is no function. */
export function invalidCallback(fn: unknown, hintIfMissing = ''): string {
  const problem = `Invalid second argument, ${String(fn)}. It must be a callback function.`;
  return fn === undefined
    ? `Missing second argument. It must be a callback function.${hintIfMissing}`
    : problem;
}
