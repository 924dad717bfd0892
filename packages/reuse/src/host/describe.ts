import { relative } from 'node:path';
import { ABSENT, type Input } from '@quipt/protocol';
import type { Fact } from './store';

export const shown = (path: string): string => relative(process.cwd(), path) || '.';

/** An input's name in a sentence. */
export function describeInput(input: Input): string {
  switch (input[0]) {
    case 'module':
      return `the module ${shown(input[1])}`;
    case 'host-module':
      return `the environment's module ${shown(input[1])}`;
    case 'code':
      return `what the transformer makes of ${shown(input[1])}`;
    case 'file':
      return `the file ${shown(input[1])}`;
    case 'entry':
      return `the path ${shown(input[1])}`;
    case 'folder':
    case 'tree':
      return `the folder ${shown(input[1])}`;
    case 'resolution':
      return `the resolution of '${input[1]}' from ${shown(input[2])}`;
    case 'manual-mock':
      return `the manual mock of '${input[1]}'`;
    case 'variable':
      return `the environment variable ${input[1]}`;
    case 'all-variables':
      return 'one of the environment variables, which it depends on as a whole,';
    case 'os':
      return `the result of os.${input[1]}()`;
    case 'arguments':
      return 'process.argv';
    case 'seed':
      return 'the seed';
    case 'checkout':
      return "the checkout's place, which matters since it reads outside the checkout,";
  }
}

/** How an input differs from its record. `now` is missing if it cannot be told. */
export function describeChange([input, then]: Fact, now: string | undefined): string {
  const subject = describeInput(input);
  if (now === undefined) return `${subject} cannot be checked`;
  if (input[0] === 'resolution') {
    const target = (path: string): string => (path === ABSENT ? 'nothing' : shown(path));
    return `${subject} changed from ${target(then)} to ${target(now)}`;
  }
  if (then === ABSENT) return `${subject} appeared`;
  if (now === ABSENT) return `${subject} is gone`;
  if (now === `${then} mocked`) return `${subject} has a new manual mock`;
  return `${subject} changed`;
}
