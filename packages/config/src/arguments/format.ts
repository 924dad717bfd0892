import { options, type Arguments } from '../options/table';

const asText = (value: unknown): string =>
  typeof value === 'string' ? value : JSON.stringify(value);

/**
 * The inverse of `parseArguments`. For Jest, it leaves out the flags that only Quipt has, and
 * gives path patterns as plain words, which every version of Jest reads.
 */
export function formatArguments(args: Partial<Arguments>, runner: 'jest' | 'quipt'): string[] {
  const { _: words = [], testPathPatterns = [], extraFlags = [], ...flags } = args;
  const isKept = (name: string): boolean =>
    options.has(name) && (runner === 'quipt' || !options.get(name)?.beyondJest);
  const given = Object.entries(flags).filter(
    ([name, value]) => isKept(name) && value !== undefined,
  );
  return [
    ...words,
    ...testPathPatterns,
    ...extraFlags,
    ...given.flatMap(([name, value]) => [value].flat().map((each) => `--${name}=${asText(each)}`)),
  ];
}
