import { AsyncLocalStorage } from 'node:async_hooks';
import type { Hook, TestEntry } from './types/state';

/** Who answers for a piece of work. A test answers for its `beforeEach` and `afterEach` hooks. */
export type Owner = TestEntry | Hook;

/** Holds no owner, because a socket or a cached promise may keep it long after its file has ended. */
interface Ticket {
  issuer: symbol;
  number: number;
}

// One for the process: Node consults every instance that was ever used for each new promise.
const storage = new AsyncLocalStorage<Ticket>();

/** Follows asynchronous work back to the test or hook that started it. */
export class Ownership {
  private readonly issuer = Symbol();
  private readonly owners: Owner[] = [];

  /** Calls `fn` so that whatever it starts belongs to `owner`. */
  run<Result>(owner: Owner, fn: () => Result): Result {
    if (this.owners.at(-1) !== owner) this.owners.push(owner);
    return storage.run({ issuer: this.issuer, number: this.owners.length - 1 }, fn);
  }

  /** The owner of the running code, if it is one of this instance's. */
  current(): Owner | undefined {
    const ticket = storage.getStore();
    return ticket?.issuer === this.issuer ? this.owners[ticket.number] : undefined;
  }

  /** Whether the running code belongs to another instance, such as an earlier file's. */
  isForeign(): boolean {
    const ticket = storage.getStore();
    return ticket !== undefined && ticket.issuer !== this.issuer;
  }
}
