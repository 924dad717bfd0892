// Node lists none of this work among its active requests.
import type { Transform } from 'node:stream';
import { types } from 'node:util';
import type { Around } from '@quipt/isolation/internal';
import type { Guard } from '../guard';
import { intercept, type Undo } from '../intercept';
import type { OpenThings, ThingKind } from './open-things';
import { afterPromise } from './promises';

const { apply, getPrototypeOf } = Reflect;

const CRYPTO_JOBS = `argon2 checkPrime decapsulate diffieHellman encapsulate generateKey
  generateKeyPair generatePrime hkdf pbkdf2 pseudoRandomBytes randomBytes randomFill randomInt scrypt
  sign verify`.split(/\s+/);

const COMPRESSOR: ThingKind<Transform & { _handle?: unknown }> = {
  reason: 'zlib was at work',
  isOpen: (stream) => !!stream._handle && !stream.readableEnded,
  isPassing: true,
};

const untilCallback =
  (guard: Guard, reason: string): Around =>
  (args, proceed) => {
    const callback = args.at(-1);
    if (typeof callback !== 'function') return proceed(args);
    const release = guard.hold(reason);
    function done(this: unknown, ...results: unknown[]): unknown {
      release();
      return apply(callback as () => unknown, this, results);
    }
    try {
      return proceed(args.with(-1, done));
    } catch (error) {
      release();
      throw error;
    }
  };

function holdFor(promise: unknown, guard: Guard, reason: string): unknown {
  return types.isPromise(promise) ? afterPromise(promise, guard.hold(reason)) : promise;
}

const untilSettled =
  (guard: Guard, reason: string): Around =>
  (args, proceed) =>
    holdFor(proceed(args), guard, reason);

function guardCrypto(guard: Guard): Undo[] {
  const crypto = require('node:crypto') as typeof import('node:crypto');
  const subtle = getPrototypeOf(crypto.subtle)!;
  const methods = Object.getOwnPropertyNames(subtle).filter((name) => name !== 'constructor');
  const reason = 'crypto was at work';
  return [
    ...CRYPTO_JOBS.map((name) => intercept(crypto, name, untilCallback(guard, reason))),
    ...methods.map((name) => intercept(subtle, name, untilSettled(guard, reason))),
  ];
}

function guardZlib(open: OpenThings): Undo[] {
  const { Gzip } = require('node:zlib') as { Gzip: { prototype: object } };
  // Every kind of compressor inherits from this one.
  const base = getPrototypeOf(getPrototypeOf(Gzip.prototype)!)!;
  const note: Around = (args, proceed, stream) => {
    if (typeof args.at(-1) === 'function') open.add(stream as Transform, COMPRESSOR);
    return proceed(args);
  };
  return ['_transform', '_processChunk'].map((name) => intercept(base, name, note));
}

/** Holds the clock while a core module that has come into use works in the thread pool. */
export function guardModuleJobs(name: string, guard: Guard, open: OpenThings): Undo[] {
  if (name === 'crypto') return guardCrypto(guard);
  return name === 'zlib' ? guardZlib(open) : [];
}

/** Holds the clock while V8 works in the background for one realm. */
export function guardRealmJobs(global: typeof globalThis, guard: Guard): Undo[] {
  const wasm = (Reflect.get(global, 'WebAssembly') ?? {}) as object;
  const compiling = untilSettled(guard, 'WebAssembly was being compiled');
  return [
    ...['compile', 'compileStreaming', 'instantiate', 'instantiateStreaming'].map((name) =>
      intercept(wasm, name, compiling),
    ),
    // Its timeout is one of V8's, which goes by real time.
    intercept(global.Atomics, 'waitAsync', (args, proceed) => {
      const result = proceed(args) as { value: unknown };
      result.value = holdFor(result.value, guard, 'Atomics.waitAsync was pending');
      return result;
    }),
  ];
}
