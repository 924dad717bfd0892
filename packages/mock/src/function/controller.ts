import type { Registry } from '../registry';
import type { MockResult, MockState } from '../types/mock';
import { Behaviour } from './behaviour';

/** The entry in `mock.results` of a call that is under way. */
interface PendingResult {
  type: MockResult['type'];
  value: unknown;
}

/** The private side of one mock function: what it has seen and what it will do. */
export class Controller {
  #state: MockState | undefined;
  #behaviour = new Behaviour();
  #clearings: number;
  #resets: number;

  constructor(readonly registry: Registry) {
    this.#clearings = registry.clearings;
    this.#resets = registry.resets;
  }

  get behaviour(): Behaviour {
    if (this.#resets !== this.registry.resets) {
      this.#resets = this.registry.resets;
      this.#behaviour = new Behaviour();
    }
    return this.#behaviour;
  }

  get state(): MockState {
    if (!this.#state || this.#clearings !== this.registry.clearings) {
      return (this.state = this.#emptyState());
    }
    return this.#state;
  }

  set state(state: MockState) {
    this.#clearings = this.registry.clearings;
    this.#state = state;
  }

  clear(): void {
    this.#state = undefined;
  }

  reset(): void {
    for (const { owner } of this.behaviour.branches) owner.reset();
    this.#behaviour = new Behaviour();
    this.clear();
  }

  /** Records the start of a call. It avoids `push`, which may be the very function spied on. */
  record(context: unknown, args: unknown[]): PendingResult {
    const { realm } = this.registry;
    const { state } = this;
    const result = realm.object<PendingResult>();
    result.type = 'incomplete';
    result.value = undefined;
    state.lastCall = state.calls[state.calls.length] = realm.array(args);
    state.contexts[state.contexts.length] = context;
    state.instances[state.instances.length] = context;
    state.invocationCallOrder[state.invocationCallOrder.length] = ++this.registry.calls;
    state.results[state.results.length] = result as MockResult;
    return result;
  }

  #emptyState(): MockState {
    const { realm } = this.registry;
    const state = realm.object<MockState>();
    state.calls = realm.array();
    state.contexts = realm.array();
    state.instances = realm.array();
    state.invocationCallOrder = realm.array();
    state.results = realm.array();
    return state;
  }
}
