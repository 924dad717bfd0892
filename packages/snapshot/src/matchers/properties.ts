type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isMatcher = (value: Fields) => Boolean(value.$$typeof);

/** A copy of `value` in which the properties, matchers and all, stand for what they matched. */
export function overlay(value: unknown, properties: unknown): unknown {
  if (Array.isArray(properties)) {
    if (!Array.isArray(value)) return value;
    const items = [...(value as unknown[])];
    for (const [index, property] of (properties as unknown[]).entries()) {
      const isOtherShape = isFields(property) && !isFields(items[index]);
      items[index] = isOtherShape ? property : overlay(items[index], property);
    }
    return items;
  }
  if (!isFields(properties) || isMatcher(properties)) return properties;
  if (!isFields(value)) return value;
  const copy = { ...value };
  for (const [key, property] of Object.entries(properties)) {
    copy[key] = key in value ? overlay(value[key], property) : property;
  }
  return copy;
}

/** The part of `value` that the properties speak of. What they accept is shown as they have it. */
export function relevantPart(
  value: unknown,
  properties: unknown,
  equals: (a: unknown, b: unknown) => boolean,
): unknown {
  if (Array.isArray(value) && Array.isArray(properties)) {
    return value.length === properties.length
      ? value.map((item, index) => relevantPart(item, properties[index], equals))
      : value;
  }
  if (!isFields(properties)) return value;
  if (equals(value, properties)) return properties;
  if (!isFields(value) || isMatcher(properties)) return value;
  const keys = Object.keys(properties).filter((key) => key in value);
  if (keys.length === 0) return value;
  return Object.fromEntries(
    keys.map((key) => [key, relevantPart(value[key], properties[key], equals)]),
  );
}
