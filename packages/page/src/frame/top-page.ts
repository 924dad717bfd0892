/** Getters are left uncalled, since some of them force a layout. */
const globals = (): unknown[] =>
  Object.keys(window).flatMap((key): unknown[] => [
    key,
    Object.getOwnPropertyDescriptor(window, key)?.value,
  ]);

/**
 * Under jsdom `top` is the test's own window, so tests write to it. Gives a function that says whether
 * the top page's globals are still as they are now.
 */
export function watchTopPage(): () => boolean {
  const before = globals();
  return () => {
    const after = globals();
    return after.length === before.length && after.every((each, at) => Object.is(each, before[at]));
  };
}
