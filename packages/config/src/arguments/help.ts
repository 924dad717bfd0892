import type { Option } from '../options/option';
import { subjects } from '../options/table';
import { withDashes } from './flags';

const WIDTH = 100;
const INDENT = 38;

/** A flag as it is typed, such as `-w, --maxWorkers <value>`. */
export function flagUsage(name: string, { kind, aliases = [] }: Option): string {
  const word = /^[a-z/]+(?=$|\[\]| \| \w+\[)/.exec(kind.label)?.[0] ?? 'value';
  const choices = /^("[\w-]+"( \| |$))+$/.test(kind.label) && kind.label.replaceAll(/[" ]/g, '');
  const placeholder = {
    switch: '',
    count: ' [n]',
    optional: ` [${word}]`,
    string: ` <${choices && choices.length < 30 ? choices : word}>`,
    number: ' <n>',
    json: ' <json>',
    list: ` <${word}...>`,
    repeated: ` <${word}>`,
  }[kind.syntax];
  const letters = aliases.filter((alias) => alias.length === 1);
  const words = aliases.filter((alias) => alias.length > 1);
  return [...letters, name, ...words].map(withDashes).join(', ') + placeholder;
}

function describeFlag(name: string, option: Option): string {
  const margin = ' '.repeat(INDENT);
  const usage = `  ${flagUsage(name, option)}  `;
  const lines = option.about
    .replaceAll('`', '')
    .match(new RegExp(`\\S.{0,${WIDTH - INDENT - 1}}(?= |$)`, 'g'))!;
  const start = usage.length > INDENT ? `${usage.trimEnd()}\n${margin}` : usage.padEnd(INDENT);
  return start + lines.join(`\n${margin}`);
}

/** What `--help` prints, without a final line end. */
export function helpText(): string {
  const sections = Object.entries(subjects).map(([heading, options]) => {
    const flags = Object.entries(options).filter(([, option]) => option.only !== 'file');
    return [`${heading}:`, ...flags.map(([name, option]) => describeFlag(name, option))].join('\n');
  });
  return [
    'Usage: quipt [flags] [pattern | file | file:line]...',
    ...sections,
    'Turn a switch off with --no-name or --name=false. Dashed names, like --run-in-band, work too.',
  ].join('\n\n');
}
