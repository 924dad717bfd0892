import type { GlobalConfig } from '@quipt/protocol';
import type { UsageInfo } from '../plugins/api';
import { bold, dim, yellow } from './style';

export const pressLine = (key: string, prompt: string): string =>
  `${dim(' › Press')} ${key} ${dim(`to ${prompt}.`)}`;

/** The line that names the filters in force, or no line. */
export function activeFilters({ testPathPatterns, testNamePattern }: GlobalConfig): string[] {
  const filters = [
    ['filename', testPathPatterns.join('|')],
    ['test name', testNamePattern],
  ].flatMap(([label, pattern]) => (pattern ? `${dim(`${label} `)}${yellow(`/${pattern}/`)}` : []));
  return filters.length > 0 ? [`\n${bold('Active Filters: ')}${filters.join(', ')}`] : [];
}

/** The whole menu. */
export function usage(config: GlobalConfig, entries: UsageInfo[]): string {
  const lines = entries.map(({ key, prompt }) => pressLine(key, prompt));
  return `${[...activeFilters(config), `\n${bold('Watch Usage')}`, ...lines].join('\n')}\n`;
}

/** The menu in one line, without a line end, so that `w` can replace it. */
export const shortUsage = (): string =>
  `\n${bold('Watch Usage: ')}${dim('Press ')}w${dim(' to show more.')}`;
