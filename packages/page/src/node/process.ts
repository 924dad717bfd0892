import type { PageSetup } from '@quipt/page-protocol/internal';

type Listener = (...args: never[]) => unknown;

/** The part of Node's `EventEmitter` that code uses on `process`. */
export function createEmitter() {
  const lists = new Map<string, Listener[]>();
  const listeners = (name: string): Listener[] => lists.get(name) ?? [];
  function on<This>(this: This, name: string, listener: Listener): This {
    lists.set(name, [...listeners(name), listener]);
    return this;
  }
  function off<This>(this: This, name: string, listener: Listener): This {
    lists.set(
      name,
      listeners(name).filter((each) => each !== listener),
    );
    return this;
  }
  return {
    listeners,
    on,
    off,
    addListener: on,
    removeListener: off,
    once<This>(this: This, name: string, listener: Listener): This {
      const first: Listener = (...args) => (off.call(this, name, first), listener(...args));
      return on.call(this, name, first) as This;
    },
    removeAllListeners<This>(this: This, name: string): This {
      lists.delete(name);
      return this;
    },
    emit(name: string, ...args: unknown[]): boolean {
      const called = listeners(name);
      for (const listener of called) listener(...(args as never[]));
      return called.length > 0;
    },
  };
}

let directory = '/';

/** The framework's own `process`. Tests get another. */
export const process = {
  ...createEmitter(),
  cwd: (): string => directory,
  env: {} as PageSetup['process']['env'],
  execArgv: [],
  features: {},
  platform: '',
  /** A version that needs no hooks on promises, which a page lacks. */
  versions: { node: '24' },
};

export function describeHost({ cwd, env, platform }: PageSetup['process']): void {
  directory = cwd;
  Object.assign(process, { env, platform });
}
