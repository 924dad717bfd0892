// The `exports` and `imports` fields, as https://nodejs.org/api/esm.html#resolution-algorithm has them.

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * The key that covers `request`, and the text that its `*` stands for. An exact key wins, then the
 * longest prefix, then the longest key. tsconfig's `paths` follow the same rule.
 */
export function matchKey(
  map: Record<string, unknown>,
  request: string,
): { key: string; star?: string } | undefined {
  if (Object.hasOwn(map, request) && !request.includes('*')) return { key: request };
  let best: { key: string; star: string; at: number } | undefined;
  for (const key of Object.keys(map)) {
    const at = key.indexOf('*');
    if (at === -1 || request.length < key.length) continue;
    const suffix = key.slice(at + 1);
    if (!request.startsWith(key.slice(0, at)) || !request.endsWith(suffix)) continue;
    if (!best || at > best.at || (at === best.at && key.length > best.key.length)) {
      best = { key, at, star: request.slice(at, request.length - suffix.length) };
    }
  }
  return best;
}

const staysInPackage = (target: string) =>
  target.startsWith('./') && !target.split(/[\\/]/).includes('..');

interface Choice {
  conditions: readonly string[];
  isValid(target: string): boolean;
}

/** `null` withholds the path; `undefined` lets the next condition have its turn. */
function choose(target: unknown, choice: Choice): string | null | undefined {
  if (typeof target === 'string') return choice.isValid(target) ? target : null;
  if (Array.isArray(target)) {
    const results = target.map((each) => choose(each, choice));
    return results.find((each) => each != null) ?? (results.includes(null) ? null : undefined);
  }
  if (!isRecord(target)) return null;
  for (const condition of Object.keys(target)) {
    if (condition !== 'default' && !choice.conditions.includes(condition)) continue;
    const result = choose(target[condition], choice);
    if (result !== undefined) return result;
  }
  return undefined;
}

function lookUp(map: Record<string, unknown>, request: string, choice: Choice): string | undefined {
  const match = matchKey(map, request);
  if (!match) return lookUpFolder(map, request, choice);
  const target = choose(map[match.key], choice);
  if (target == null) return undefined;
  const filled = match.star === undefined ? target : target.split('*').join(match.star);
  return choice.isValid(filled) ? filled : undefined;
}

/** Node dropped folder mappings (`"./lib/": "./dist/"`), but Jest still follows them. */
function lookUpFolder(map: Record<string, unknown>, request: string, choice: Choice) {
  const [key] = Object.keys(map)
    .filter((each) => each.endsWith('/') && request.startsWith(each))
    .sort((a, b) => b.length - a.length);
  if (key === undefined) return undefined;
  const folder = choose(map[key], choice);
  const target = folder?.endsWith('/') ? folder + request.slice(key.length) : undefined;
  return target !== undefined && choice.isValid(target) ? target : undefined;
}

/** The file, relative to its package, that `exports` gives for a subpath such as `.` or `./a`. */
export function exportTarget(
  exports: unknown,
  subpath: string,
  conditions: readonly string[],
): string | undefined {
  const hasSubpaths = isRecord(exports) && Object.keys(exports)[0]?.startsWith('.');
  const map = hasSubpaths ? exports : { '.': exports };
  return lookUp(map, subpath, { conditions, isValid: staysInPackage });
}

/** The relative file or the other package that `imports` gives for a `#specifier`. */
export function importTarget(
  imports: unknown,
  specifier: string,
  conditions: readonly string[],
): string | undefined {
  const isValid = (target: string) => staysInPackage(target) || !/^[./#]/.test(target);
  return isRecord(imports) ? lookUp(imports, specifier, { conditions, isValid }) : undefined;
}
