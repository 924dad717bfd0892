import type { FileResult, ProjectConfig } from '@quipt/protocol';
import { badge, palette, wantsColour, type Palette } from '../terminal/palette';
import { formatPath } from './paths';

/** Where a file's path is shown from, and the name of its project. */
export type FileOrigin = Pick<ProjectConfig, 'rootDir'> &
  Partial<Pick<ProjectConfig, 'cwd' | 'displayName'>>;

export const hasFailed = (result: FileResult): boolean =>
  result.numFailingTests > 0 || Boolean(result.testExecError);

/** The project's label, followed by a space; nothing for a project without a name. */
export function formatDisplayName({ displayName }: FileOrigin): string {
  if (!displayName) return '';
  if (!wantsColour()) return `${displayName.name} `;
  const { inverse } = palette().reset;
  const coloured = Reflect.get(inverse, displayName.color) as Palette | undefined;
  return `${(coloured ?? inverse.white)(` ${displayName.name} `)} `;
}

export const formatFileLabel = (path: string, origin: FileOrigin): string =>
  formatDisplayName(origin) + formatPath(origin.cwd ?? origin.rootDir, path);

/** The PASS or FAIL line of a file. */
export function formatHeader(result: FileResult, origin: FileOrigin, showHeap = false): string {
  const style = palette();
  const details: string[] = [];
  if (result.reused) details.push(style.dim('reused'));
  else if (result.perfStats.slow) {
    details.push(style.bold.bgRed(`${result.perfStats.runtime / 1000} s`));
  }
  if (showHeap && result.memoryUsage) {
    details.push(`${Math.floor(result.memoryUsage / 2 ** 20)} MB heap size`);
  }
  const status = hasFailed(result) ? badge('FAIL', 'red') : badge('PASS', 'green');
  const suffix = details.length > 0 ? ` (${details.join(', ')})` : '';
  return `${status} ${formatFileLabel(result.testFilePath, origin)}${suffix}`;
}
