import { UsageError } from '@quipt/protocol';
import type { Flag } from './flags';

/** A negative number is a value, as in `--seed -5`. */
export const isFlag = (word: string): boolean => /^-./s.test(word) && !/^-\d+(\.\d+)?$/.test(word);

const isBooleanWord = (word: string) => word === 'true' || word === 'false';

function toSwitch(text: string | undefined, { name, option }: Flag): boolean {
  if (text === undefined || isBooleanWord(text)) return text !== 'false';
  // Jest reads every other word as false, even `--ci=1`. We follow it only where that is the sense.
  if (text === '' || text === '0') return false;
  if (text === '1') return true;
  const words = option.kind.label.match(/"[\w-]+"/g)?.map((word) => `${word}, `) ?? [];
  throw new UsageError(`--${name} takes ${words.join('')}true or false, not "${text}".`);
}

function toJson(text: string, { name, option }: Flag): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const fix = `For example: --${name}='${option.kind.example}'`;
    throw new UsageError(`--${name} takes JSON. ${(error as Error).message}\n${fix}`);
  }
}

/** Reads a flag's value from the text attached to it, or else removes it from the next words. */
export function takeValue(flag: Flag, attached: string | undefined, words: string[]): unknown {
  const { syntax, label } = flag.option.kind;
  const nextIf = (fits: (word: string) => boolean) =>
    words[0] !== undefined && !isFlag(words[0]) && fits(words[0]) ? words.shift() : undefined;
  const next = () => nextIf(() => true);

  switch (syntax) {
    case 'switch': {
      // A switch may know a word of its own, as in `--silent=passed-only`.
      const isOwn = (word: unknown): boolean => flag.option.kind.accepts(word);
      const text = attached ?? nextIf((word) => isBooleanWord(word) || isOwn(word));
      return text !== undefined && isOwn(text) ? text : toSwitch(text, flag);
    }
    case 'count': {
      const text = attached ?? nextIf((word) => isBooleanWord(word) || /^\d+$/.test(word));
      return text !== undefined && /^\d+$/.test(text) ? Number(text) : toSwitch(text, flag);
    }
    case 'optional':
      return attached ?? next() ?? true;
    case 'list': {
      const list = attached === undefined ? [] : [attached];
      for (let word = next(); word !== undefined; word = next()) list.push(word);
      return list;
    }
  }

  const text = attached ?? next();
  if (text === undefined) throw new UsageError(`--${flag.name} needs a value: ${label}.`);
  if (syntax === 'json') return toJson(text, flag);
  if (syntax === 'repeated') return [text];
  return syntax === 'number' && text.trim() !== '' && !Number.isNaN(+text) ? +text : text;
}
