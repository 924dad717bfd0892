import type { MockMetadata } from '@quipt/mock';
import { exportsNow } from '../loader/exports-now';
import type { Loader } from '../loader/loader';
import type { ModuleRecord } from '../loader/record';
import { Registry } from '../loader/registry';

export type GenerateMockCallback = (modulePath: string, moduleMock: unknown) => unknown;

/** Makes mocks in the shape of real modules. */
export class Automocker {
  readonly callbacks: GenerateMockCallback[] = [];
  readonly #loader: Loader;
  readonly #shapes = new Map<string, MockMetadata<unknown>>();

  constructor(loader: Loader) {
    this.#loader = loader;
  }

  generate(id: string, from: ModuleRecord): unknown {
    const shape = this.#shapes.get(id) ?? this.#readShape(id, from);
    const mock: unknown = this.#mocker().generateFromMetadata(shape);
    const path = id.replace(/^node:/, '');
    return this.callbacks.reduce((result, callback) => callback(path, result), mock);
  }

  /** The real module runs in a registry of its own, so that the test never meets that instance. */
  #readShape(id: string, from: ModuleRecord): MockMetadata<unknown> {
    const loader = this.#loader;
    const { registry } = loader;
    // In a cycle, the module's own dependencies see it as empty.
    this.#shapes.set(id, { type: 'object' });
    loader.registry = new Registry();
    let exports: unknown;
    try {
      exports = exportsNow(loader.instanceOf(id, from), id);
    } finally {
      loader.registry = registry;
      this.#shapes.delete(id);
    }
    const shape = this.#mocker().getMetadata(exports);
    if (!shape) {
      throw new Error(
        `Failed to get mock metadata: ${id}\n\nIts exports cannot be mocked automatically. ` +
          'Give jest.mock() a factory, or add a file to a __mocks__ folder.',
      );
    }
    this.#shapes.set(id, shape);
    return shape;
  }

  #mocker() {
    const { moduleMocker } = this.#loader.options.environment;
    if (moduleMocker) return moduleMocker;
    throw new Error('The test environment has no `moduleMocker`, so modules cannot be automocked.');
  }
}
