import { relative } from 'node:path';
import type { GlobalConfig } from '@quipt/protocol';
import { toPosix } from '@quipt/path-patterns';

/** One word for the system's shell. Only double quotes work in both cmd.exe and PowerShell. */
export function quote(word: string, platform = process.platform): string {
  if (/^[\w./=@:-]+$/.test(word)) return word;
  return platform === 'win32'
    ? `"${word.replaceAll('"', '""')}"`
    : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

export const displayPath = (path: string): string => toPosix(relative('.', path));

/** A shell command that runs just these tests of one file, in the order that this seed gives. */
export function commandFor(
  path: string,
  names: string[],
  { randomize, seed }: Pick<GlobalConfig, 'randomize' | 'seed'>,
  configFlags: string[],
): string {
  const file = displayPath(path);
  return [
    ...['npx', 'quipt', file.includes('/') ? file : `./${file}`, ...configFlags],
    ...['-t', `^(${names.map(escapeRegExp).join('|')})$`],
    ...(randomize ? ['--randomize', `--seed=${seed}`] : []),
  ]
    .map((word) => quote(word))
    .join(' ');
}
