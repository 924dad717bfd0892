import type { NewPlugin } from 'pretty-format';

interface MockFunction {
  _isMockFunction?: boolean;
  getMockName(): string;
  mock: { calls: unknown[]; results: unknown[] };
}

/** Prints a mock function by its name and its calls. */
export const mockFunctionPlugin: NewPlugin = {
  test: (value: Partial<MockFunction> | null | undefined) => Boolean(value?._isMockFunction),
  serialize(value: MockFunction, config, indentation, depth, refs, print) {
    const name = value.getMockName();
    const label = name === 'jest.fn()' ? '[MockFunction]' : `[MockFunction ${name}]`;
    if (value.mock.calls.length === 0) return label;
    const inner = indentation + config.indent;
    const fields = (['calls', 'results'] as const).map(
      (field) => `${inner}"${field}": ${print(value.mock[field], config, inner, depth, refs)}`,
    );
    const body = fields.join(`,${config.spacingInner}`) + (config.min ? '' : ',');
    return `${label} {${config.spacingOuter}${body}${config.spacingOuter}${indentation}}`;
  },
};

// Jest loads pretty-format inside each test's realm, and we load it once, outside. The plugins below
// make up for the two things that it looks up on its own global: `Error` and `window`.

/** The prototype just short of the end of the chain: `Error.prototype` for any kind of error. */
function rootPrototype(value: object): object | undefined {
  const chain: object[] = [];
  for (let link: unknown = value; (link = Object.getPrototypeOf(link));) chain.push(link as object);
  return chain.at(-2);
}

/** Prints what inherits from another realm's `Error` without being made by it, as an error. */
export const foreignErrorPlugin: NewPlugin = {
  test(value: unknown) {
    if (typeof value !== 'object' || value === null || !('message' in value)) return false;
    const root = rootPrototype(value);
    const name: unknown = root && Object.getOwnPropertyDescriptor(root, 'name')?.value;
    return name === 'Error' && Object.hasOwn(root!, 'toString') && Object.hasOwn(root!, 'message');
  },
  serialize: (error: Error) => `[${Error.prototype.toString.call(error)}]`,
};

/** Prints a DOM's window by name only. */
export const windowPlugin: NewPlugin = {
  test: (value: { window?: unknown } | null) =>
    typeof value === 'object' && value !== null && 'document' in value && value.window === value,
  serialize: (window: object) => `[${window.constructor.name}]`,
};
