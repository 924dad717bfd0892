import { UsageError } from '@quipt/protocol';
import { inspect } from 'node:util';
import { BadValue, isRecord, isString } from '../kinds/kind';
import { ignoredKeys, retiredKeys } from '../options/retired';
import { options } from '../options/table';
import { placeOf, type Source } from '../sources/source';
import { didYouMean } from '../suggest';

const nameIn = (source: Source, name: string) => (source.isFlags ? `--${name}` : `"${name}"`);

/** Gives a {@link BadValue} its option and place. Any other error is returned as it is. */
export function located(error: unknown, source: Source, name: string): unknown {
  if (!(error instanceof BadValue)) return error;
  const place = placeOf(source, name, error.part);
  return new UsageError(`${place}: Option ${nameIn(source, name)} is not valid.\n${error.message}`);
}

function wrongType(source: Source, name: string, value: unknown): UsageError {
  const { label, example } = options.get(name)!.kind;
  const words = [...label.matchAll(/"([\w-]+)"/g)].map((match) => match[1]!);
  const shown = inspect(value, { depth: 3, breakLength: Infinity, maxArrayLength: 10 });
  const spelling = nameIn(source, name);
  const good = spelling.startsWith('--') ? `${spelling}=${example}` : `${spelling}: ${example}`;
  return new UsageError(
    `${placeOf(source, name)}: Option ${spelling} must be of type ${label}, but is ${shown}.` +
      `${isString(value) ? didYouMean(value, words) : ''}\nFor example: ${good}`,
  );
}

function unknownKey(name: string): string {
  if (Object.hasOwn(retiredKeys, name))
    return `Option "${name}" is no longer read. ${retiredKeys[name]}`;
  const keys = [...options].filter(([, it]) => it.only !== 'flag').map(([key]) => key);
  const meant = [...options].find(([, it]) => it.aliases?.includes(name))?.[0];
  const hint = options.has(name)
    ? ` It is only a flag: pass --${name}.`
    : didYouMean(meant ?? name, keys);
  return `Unknown option "${name}" was found and is ignored.${hint}`;
}

/**
 * Checks the type of each value, and returns the source without its unset and unknown keys.
 * An unknown key is only a warning, as in Jest.
 */
export function checkSource(source: Source, warn: (message: string) => void): Source {
  const values: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(source.values)) {
    const option = options.get(name);
    if (!option || (option.only === 'flag' && !source.isFlags)) {
      if (!ignoredKeys.includes(name)) warn(`${placeOf(source, name)}: ${unknownKey(name)}`);
      continue;
    }
    const { kind } = option;
    // Shell variables and conditionals leave these behind where the user means to say nothing.
    const isUnset = (value == null || value === '') && !kind.accepts(null);
    if (isUnset || value === undefined) values[name] = undefined;
    else if (kind.accepts(value)) values[name] = value;
    else throw wrongType(source, name, value);

    if (!kind.keys || !isRecord(value)) continue;
    for (const key of Object.keys(value).filter((it) => !kind.keys!.includes(it))) {
      const hint = didYouMean(key, kind.keys);
      warn(`${placeOf(source, name, key)}: Unknown option "${name}.${key}" was found.${hint}`);
    }
  }
  return { ...source, values };
}
