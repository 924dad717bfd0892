import type { Trace } from '@quipt/resolve/internal';

/** The export conditions of an environment, or nothing where only running it would tell. */
export type Conditions = readonly string[] | undefined;

export const NODE = ['node', 'node-addons'];
export const BROWSER = ['browser'];
const BUILT_IN = new Map([
  ['node', NODE],
  ['jsdom', BROWSER],
  ['browser', BROWSER],
]);

const builtIn = (environment: string) =>
  BUILT_IN.get(environment.replace(/^jest-environment-/, ''));

export const isBuiltIn = (environment: string): boolean => builtIn(environment) !== undefined;

export function conditionsOf(environment: string, options: Record<string, unknown>): Conditions {
  const { customExportConditions: given } = options;
  const own = builtIn(environment);
  return own && Array.isArray(given) ? given.map(String) : own;
}

/** For each target in an `exports` or `imports` field, the conditions that lead to it. */
function branchesOf(field: unknown): string[][] {
  if (typeof field !== 'object' || field === null) return [[]];
  return Object.entries(field).flatMap(([key, inner]) => {
    const isCondition = !Array.isArray(field) && !/^[.#]|^(default|import|require)$/.test(key);
    return branchesOf(inner).map((rest) => (isCondition ? [key, ...rest] : rest));
  });
}

/** Sets of conditions that between them reach every target of the manifests that were read. */
export function everyBranch({ packages }: Trace): string[][] {
  const branches = packages.flatMap(({ manifest }) =>
    [manifest.exports, manifest.imports].flatMap(branchesOf),
  );
  return [...new Map(branches.map((each) => [each.join(), each])).values()];
}
