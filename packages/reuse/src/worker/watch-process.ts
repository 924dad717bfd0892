import { before, cloningThrough, wrap } from '@quipt/isolation/internal';
import { variablesFingerprint } from '@quipt/protocol';
import type { InputListener } from './observations';

const ESCAPES = ['binding', 'dlopen', 'kill', 'loadEnvFile'];

function watchedVariables(variables: object, listener: InputListener, checkout: string): object {
  const heard = new Set<string>();
  function hearing<Result>(operation: (target: object, name: string | symbol) => Result) {
    return (target: object, name: string | symbol): Result => {
      if (typeof name === 'string' && !heard.has(name)) {
        heard.add(name);
        // A transformer may have set it in this process, from sources that the host knows nothing of.
        listener.saw(['variable', name], variablesFingerprint([name], process.env, checkout));
      }
      return operation(target, name);
    };
  }
  const watched = new Proxy(variables, {
    get: hearing<unknown>(Reflect.get),
    has: hearing(Reflect.has),
    getOwnPropertyDescriptor: hearing(Reflect.getOwnPropertyDescriptor),
    ownKeys(target) {
      listener.saw(['all-variables']);
      return Reflect.ownKeys(target);
    },
  });
  // `util.inspect` looks through one proxy without springing its traps.
  return new Proxy(watched, {});
}

/** A proxy cannot be cloned, and `structuredClone(process.env)` is a common way to save it. */
function allowCloning(global: object, watched: object): void {
  const descriptor = Reflect.getOwnPropertyDescriptor(global, 'structuredClone');
  if (!descriptor?.get) return;
  Reflect.defineProperty(global, 'structuredClone', {
    value: cloningThrough(watched),
    writable: true,
  });
}

/** Watches a test file's own copy of `process`. */
export function watchProcess(global: object, listener: InputListener, checkout: string): void {
  const own = Reflect.get(global, 'process') as NodeJS.Process | undefined;
  if (!own) return;
  if (own === process) return listener.cannotFollow('has the real `process`');
  own.env = watchedVariables(own.env, listener, checkout) as NodeJS.ProcessEnv;
  allowCloning(global, own.env);
  // No accessor, which `jest.replaceProperty` would refuse.
  own.argv = new Proxy(own.argv, {
    get(target, key): unknown {
      listener.saw(['arguments']);
      return Reflect.get(target, key);
    },
  });
  for (const name of ESCAPES) {
    const original: unknown = Reflect.get(own, name);
    if (typeof original !== 'function') continue;
    const around = before(() => listener.cannotFollow(`calls process.${name}`));
    Reflect.set(own, name, wrap(original as () => unknown, around));
  }
}
