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
