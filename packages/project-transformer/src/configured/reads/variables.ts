import { cloningThrough, patch } from '@quipt/isolation/internal';
import { tellCall, type Call } from './call';

/** Which worker compiles a file is chance, and a shell changes the last two by itself. */
const UNSTEADY = ['FORCE_COLOR', 'JEST_WORKER_ID', 'QUIPT_WORKER_ID', '_', 'OLDPWD'];

/** What a transformer sets is set again from the cache, which must hold no secret. */
const PLAIN_VALUE = /^(?:\d|true|false|development|production|test)?$/;

const isInput = (call: Call, name: string | symbol): name is string =>
  typeof name === 'string' && !UNSTEADY.includes(name) && !call.reads.assigned.has(name);

function hearName(name: string | symbol): void {
  tellCall((call) => isInput(call, name) && call.data.variable(name));
}

function hearListing(): void {
  tellCall((call) => {
    const others = [...UNSTEADY, ...call.reads.assigned.keys()].filter((name) =>
      /^\w+$/.test(name),
    );
    call.hasListedVariables = true;
    call.data.variable('*', new RegExp(`^(?!(?:${others.join('|')})$)`));
  });
}

function hearAssignment(name: string | symbol, value: string | undefined): void {
  tellCall((call) => {
    // With that value in the environment, the assignment does nothing.
    if (typeof name !== 'string' || process.env[name] === value) return hearName(name);
    call.reads.assigned.set(name, value);
    if (!PLAIN_VALUE.test(value ?? '')) call.reads.cannotFollow(`sets the variable ${name}`);
  });
}

function watched(variables: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const proxy: NodeJS.ProcessEnv = new Proxy(variables, {
    get: (target, name) => (hearName(name), Reflect.get(target, name) as unknown),
    has: (target, name) => (hearName(name), Reflect.has(target, name)),
    ownKeys: (target) => (hearListing(), Reflect.ownKeys(target)),
    // Listing the names asks for each descriptor. With a getter, only a look at the value counts.
    getOwnPropertyDescriptor(target, name) {
      let isListing = false;
      tellCall((call) => (isListing = call.hasListedVariables));
      if (!isListing) hearName(name);
      const descriptor = Reflect.getOwnPropertyDescriptor(target, name);
      if (!isListing || !descriptor) return descriptor;
      return {
        get: () => Reflect.get(proxy, name) as unknown,
        // For a copy that was made from these descriptors.
        set(this: object, value: unknown) {
          Reflect.defineProperty(this, name, { ...descriptor, value });
        },
        enumerable: true,
        configurable: true,
      };
    },
    set: (target, name, value) => (
      hearAssignment(name, String(value)),
      Reflect.set(target, name, value)
    ),
    defineProperty: (target, name, descriptor) => (
      hearAssignment(name, String(descriptor.value)),
      Reflect.defineProperty(target, name, descriptor)
    ),
    deleteProperty: (target, name) => (
      hearAssignment(name, undefined),
      Reflect.deleteProperty(target, name)
    ),
  });
  return proxy;
}

/** Notes each use of `process.env`, also later by a module that keeps it. Returns how to stop. */
export function watchVariables(): () => void {
  const variables = process.env;
  const proxy = (process.env = watched(variables));
  const value = cloningThrough(proxy);
  const unpatch = patch(globalThis, 'structuredClone', { value, writable: true });
  return () => {
    unpatch();
    if (process.env === proxy) process.env = variables;
    else tellCall((call) => call.reads.cannotFollow('replaces process.env'));
  };
}
