import type { FileResult, GlobalConfig, OpenHandle } from '@quipt/protocol';
import { formatStack } from '../errors/format-error';
import { palette } from '../terminal/palette';
import { formatPath } from './paths';
import { counted } from './words';

function tally(handles: OpenHandle[]): string {
  const counts = new Map<string, number>();
  for (const { message } of handles) counts.set(message, (counts.get(message) ?? 0) + 1);
  return [...counts].map(([name, count]) => (count > 1 ? `${name} × ${count}` : name)).join(', ');
}

const didHarm = ({ openHandles }: FileResult): boolean =>
  openHandles.some(({ wasCancelled }) => !wasCancelled);

/** Which file left what open, with the place of each where that is known. */
export function formatOpenHandles(results: readonly FileResult[], config: GlobalConfig): string[] {
  const all = results.filter(({ openHandles }) => openHandles.length > 0);
  if (all.length === 0) return [];
  const { bold, dim } = palette();
  const files = config.detectOpenHandles ? all : all.filter(didHarm);
  if (files.length === 0) {
    const suites = counted(all.length, 'test suite');
    return [
      dim(`Timers were cancelled at the end of ${suites}. \`--detectOpenHandles\` lists them.`),
    ];
  }
  const { rootDir } = config;
  const lines = [bold.yellow(`${counted(files.length, 'test suite')} left something open`)];
  for (const { openHandles, testFilePath: testPath } of files) {
    lines.push(` › ${formatPath(rootDir, testPath)}: ${tally(openHandles)}`);
    for (const { message, stack } of openHandles) {
      if (!stack) continue;
      lines.push('', `  ${bold('●')}  ${message}`, '', formatStack(stack, { rootDir, testPath }));
    }
  }
  if (!config.detectOpenHandles) {
    lines.push(dim('Run with `--detectOpenHandles` to see where each was opened.'));
  }
  return lines;
}
