import type { Option } from '../options/option';
import { options } from '../options/table';

export interface Flag {
  /** The option's main name. */
  name: string;
  option: Option;
}

/** Every flag, under its main name and each of its aliases. */
export function flagsBySpelling(): Map<string, Flag> {
  const flags = new Map<string, Flag>();
  for (const [name, option] of options) {
    if (option.only === 'file') continue;
    for (const spelling of [name, ...(option.aliases ?? [])]) flags.set(spelling, { name, option });
  }
  return flags;
}

export const withDashes = (spelling: string): string =>
  (spelling.length === 1 ? '-' : '--') + spelling;

export const camelCase = (text: string): string =>
  text.replaceAll(/-(\w)/g, (_, it: string) => it.toUpperCase());
