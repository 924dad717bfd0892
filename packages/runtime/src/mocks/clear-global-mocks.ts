/** Clears the calls of the mock functions that are globals, without waking any lazy global. */
export function clearGlobalMocks(global: object): void {
  for (const key of Object.keys(global)) {
    const value: unknown = Object.getOwnPropertyDescriptor(global, key)?.value;
    if (
      typeof value === 'function' &&
      '_isMockFunction' in value &&
      value._isMockFunction === true
    ) {
      (value as unknown as { mockClear(): void }).mockClear();
    }
  }
}
