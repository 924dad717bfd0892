type Api = Record<PropertyKey, unknown>;

/** No dependency: a test runner's `require` answers this by itself, and the package only throws. */
const JEST_GLOBALS = '@jest/globals';

/** Jest would neither hoist these, nor resolve their specifiers from the file that calls them. */
const TIED_TO_A_FILE =
  /^(?:(?:do|dont|set|require)Mock|(?:un|deepUn)?mock|(?:en|dis)ableAutomock|requireActual|createMockFromModule|unstable_\w+)$/;

/** What `@jest/globals` exports, if it is Jest that has loaded this file. */
function globalsOfJest(): Api | undefined {
  if (!(Symbol.for('jest-native-promise') in globalThis)) return undefined;
  try {
    const globals = module.require(JEST_GLOBALS) as Api;
    return 'quipt' in globals ? undefined : globals;
  } catch {
    return undefined;
  }
}

const refuse = (message: string) => () => {
  throw new Error(message);
};

/** Jest's value, where each member that only ours has is a function that throws. */
function lend(theirs: Api, ours: Api, prefix: string): Api {
  return new Proxy(theirs, {
    get(_, key) {
      const [their, our] = [theirs[key], Object.hasOwn(ours, key) ? ours[key] : undefined];
      if (typeof key === 'symbol' || (typeof our !== 'function' && our !== Object(our)))
        return their;
      const name = prefix + key;
      if (their === undefined)
        return refuse(
          `${name} is Quipt's own, but Jest is running this file. Run it with quipt, or do without.`,
        );
      if (prefix === 'jest.' && TIED_TO_A_FILE.test(key))
        return refuse(
          `Jest is running this file, and ${name}() works there only on the global jest, or on that of '@jest/globals'.`,
        );
      return key === 'prototype' ? their : lend(their as Api, our as Api, `${name}.`);
    },
  });
}

/**
 * These exports as they are, unless Jest is running the file: then they are Jest's own, since a
 * test that was declared with ours would never run.
 */
export function orJests<Exports extends object>(ours: Exports): Exports {
  const theirs = globalsOfJest();
  return theirs ? (lend(theirs, ours as Api, '') as Exports) : ours;
}
