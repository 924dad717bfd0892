function refuse(code: string, message: string): never {
  throw Object.assign(new TypeError(message), { code });
}

/** Checks the `with { … }` of a real ES module's import as Node does, except that JSON needs none. */
export function checkAttributes(id: string, attributes: Record<string, unknown>): void {
  const isJson = id.endsWith('.json') || id.startsWith('data:application/json');
  for (const [key, value] of Object.entries(attributes)) {
    if (key !== 'type') {
      const message = `Import attribute "${key}" with value "${String(value)}" is not supported`;
      refuse('ERR_IMPORT_ATTRIBUTE_UNSUPPORTED', message);
    } else if (value !== 'json' || !isJson) {
      const message = `Module "${id}" is not of type "${String(value)}"`;
      refuse('ERR_IMPORT_ATTRIBUTE_TYPE_INCOMPATIBLE', message);
    }
  }
}
