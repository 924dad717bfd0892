import type { Settings } from '@quipt/builtin-transformer/internal';

/** Some tool's options by what we do about them. Each list is of names with spaces between. */
export interface OptionTable {
  /** They shape our output, or decide which files are handed over. */
  followed?: string;
  /** No test could tell: they concern type checks, maps, comments, paths of output or logs. */
  harmless?: string;
  /** Only the tool itself can do them. They are harmless while off, or empty. */
  foreign?: string;
}

const isOff = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !(value instanceof RegExp)
    ? Object.values(value).every(isOff)
    : !value;

const lists = (names: string | undefined, name: string) => names?.split(/\s+/).includes(name);

/** The first option that is foreign and on, or that is not in the table at all. */
export const strangerIn = (settings: Settings, table: OptionTable): string | undefined =>
  Object.keys(settings).find((name) => {
    if (lists(table.followed, name) || lists(table.harmless, name)) return false;
    return lists(table.foreign, name) ? !isOff(settings[name]) : settings[name] !== undefined;
  });
