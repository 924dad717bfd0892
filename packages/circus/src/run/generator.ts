type Steps = Generator<unknown, unknown, unknown>;
type Thunk = (callback: (error: Error | null, ...results: unknown[]) => void) => void;

/** Goes by the tag, which compiled generators have too. */
export function isGeneratorFunction(fn: object): boolean {
  return Reflect.get(fn, Symbol.toStringTag) === 'GeneratorFunction';
}

/** Runs a generator as if each `yield` were an `await`. */
export async function drive(steps: Steps): Promise<unknown> {
  let step = steps.next();
  while (!step.done) {
    const pending =
      toPromise(step.value) ??
      Promise.reject(
        new TypeError(
          `You may only yield a function, promise, generator, array, or object, but the following object was passed: "${String(step.value)}"`,
        ),
      );
    step = await pending.then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}

/** Jest accepts whatever the `co` library does, so there is more to yield than promises. */
function toPromise(value: unknown): Promise<unknown> | undefined {
  if (Object(value) !== value) return undefined;
  const object = value as Partial<Steps & PromiseLike<unknown>>;
  if (typeof object.then === 'function') return Promise.resolve(object);
  if (typeof object.next === 'function' && object.throw) return drive(object as Steps);
  if (typeof value === 'function') {
    return isGeneratorFunction(value) ? drive((value as () => Steps)()) : callThunk(value as Thunk);
  }
  if (Array.isArray(value)) return Promise.all(value.map(settle));
  if (object.constructor?.name !== 'Object') return undefined;
  const entries = Object.entries(object).map(async ([key, each]) => [key, await settle(each)]);
  return Promise.all(entries).then(Object.fromEntries);
}

function settle(value: unknown): Promise<unknown> {
  return toPromise(value) ?? Promise.resolve(value);
}

function callThunk(thunk: Thunk): Promise<unknown> {
  return new Promise((resolve, reject) => {
    thunk((error, ...results) => {
      if (error) reject(error);
      else resolve(results.length > 1 ? results : results[0]);
    });
  });
}
