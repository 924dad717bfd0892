type Yielding = Generator<unknown, unknown, unknown>;
type Thunk = (callback: (error: Error | null, ...results: unknown[]) => void) => void;

/** Goes by the tag, which compiled generators have too. */
export function isGeneratorFunction(fn: object): boolean {
  return Reflect.get(fn, Symbol.toStringTag) === 'GeneratorFunction';
}

/** Runs a generator as if each `yield` were an `await`. It makes its promises in `realm`. */
export function runGenerator(generator: Yielding, realm: PromiseConstructor): PromiseLike<unknown> {
  return new realm((resolve, reject) => {
    const resumeBy = (method: 'next' | 'throw') => (input?: unknown) => {
      try {
        const { done, value } = generator[method](input);
        if (done) return resolve(value);
        const promise = toPromise(value, realm);
        if (promise) promise.then(next, fail);
        else fail(cannotYield(value));
      } catch (error) {
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors
        reject(error);
      }
    };
    const next: (value?: unknown) => void = resumeBy('next');
    const fail: (error: unknown) => void = resumeBy('throw');
    next();
  });
}

const cannotYield = (value: unknown) =>
  new TypeError(
    `You may only yield a function, promise, generator, array, or object, but the following object was passed: "${String(value)}"`,
  );

/** Jest accepts whatever the `co` library does, so there is more to yield than promises. */
function toPromise(value: unknown, realm: PromiseConstructor): PromiseLike<unknown> | undefined {
  if (Object(value) !== value) return undefined;
  const object = value as Partial<Yielding & PromiseLike<unknown>>;
  if (typeof object.then === 'function') return object as PromiseLike<unknown>;
  if (typeof object.next === 'function' && object.throw) {
    return runGenerator(object as Yielding, realm);
  }
  if (typeof value === 'function') {
    if (!isGeneratorFunction(value)) return callThunk(value as Thunk, realm);
    return runGenerator((value as () => Yielding)(), realm);
  }
  if (Array.isArray(value))
    return realm.all(value.map((each) => toPromise(each, realm) ?? (each as unknown)));
  if (object.constructor?.name !== 'Object') return undefined;
  const results: Record<string, unknown> = { ...(value as object) };
  const pending = Object.entries(results).flatMap(
    ([key, each]) => toPromise(each, realm)?.then((result) => void (results[key] = result)) ?? [],
  );
  return realm.all(pending).then(() => results);
}

function callThunk(thunk: Thunk, realm: PromiseConstructor): Promise<unknown> {
  return new realm((resolve, reject) => {
    thunk((error, ...results) => {
      if (error) reject(error);
      else resolve(results.length > 1 ? results : results[0]);
    });
  });
}
