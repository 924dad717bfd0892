import { UsageError } from '@quipt/protocol';
import { options, type Arguments } from '../options/table';
import { didYouMean } from '../suggest';
import { camelCase, flagsBySpelling, withDashes, type Flag } from './flags';
import { isFlag, takeValue } from './values';

/** One use of a flag. */
interface Mention {
  spelling: string;
  /** What followed `=`, or the letter in `-w2`. */
  attached?: string;
}

/** `--name=value` is one mention. `-iu` is two, and `-w2` and `-w=2` give `w` a value. */
function mentionsIn(word: string): Mention[] {
  if (word.startsWith('--')) {
    const [, spelling = '', attached] = /^--([^=]*)(?:=(.*))?$/s.exec(word)!;
    return [{ spelling, attached }];
  }
  const [, letters = '', rest] = /^-([a-z]*)(?:=?(.+)|=)?$/is.exec(word)!;
  if (letters === '') return [{ spelling: word.slice(1) }];
  const last = letters.length - 1;
  return [...letters].map((spelling, at) => ({
    spelling,
    attached: at === last ? rest : undefined,
  }));
}

function unknownFlag(word: string, spelling: string, flags: Map<string, Flag>): UsageError {
  const typed = word.split('=')[0]!;
  const name = camelCase(word.startsWith('--') ? spelling.replace(/^no-/, '') : typed.slice(1));
  const hint =
    options.get(name)?.only === 'file'
      ? ` "${name}" can only be set in a config file.`
      : didYouMean(`--${name}`, [...flags.keys()].filter((it) => it.length > 1).map(withDashes));
  return new UsageError(`Unrecognized option "${typed}".${hint}\nRun quipt --help for the list.`);
}

/**
 * Parses a command line, without the program's name, the way Jest does. Values are only converted
 * here; `loadConfig` checks them.
 * An unknown `--name=value` is the project's own, and goes into `extraFlags`.
 * @throws UsageError for any other unknown flag, or a missing value.
 */
export function parseArguments(argv: readonly string[]): Arguments {
  const flags = flagsBySpelling();
  const words = [...argv];
  const positionals: string[] = [];
  const extraFlags: string[] = [];
  const values: Record<string, unknown> = {};

  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word === '--') positionals.push(...words.splice(0));
    else if (!isFlag(word)) positionals.push(word);
    else {
      const mentions = mentionsIn(word);
      const lacksDash = mentions.length > 2 && flags.has(word.slice(1).split('=')[0]!);
      if (lacksDash) throw unknownFlag(word, word, flags);
      for (const mention of mentions) {
        const { spelling, attached } = mention;
        const plain = flags.get(camelCase(spelling));
        const flag = plain ?? flags.get(camelCase(spelling.replace(/^no-/, '')));
        if (!flag && /^--[^=]+=/.test(word) && !options.has(camelCase(spelling))) {
          extraFlags.push(word);
          continue;
        }
        if (!flag) throw unknownFlag(word, spelling, flags);
        const following = mention === mentions.at(-1) ? words : [];
        const value = plain ? takeValue(flag, attached, following) : false;
        const earlier = values[flag.name];
        values[flag.name] =
          Array.isArray(earlier) && Array.isArray(value) ? earlier.concat(value) : value;
      }
    }
  }
  if ('color' in values) values.colors = values.color;
  if (extraFlags.length > 0) values.extraFlags = extraFlags;
  return { ...values, _: positionals };
}
