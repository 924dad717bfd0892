import { BoundedCache } from '../bounded-cache';

/** What can be told from a selector without asking jsdom's selector engine. */
export interface SelectorKeys {
  /**
   * An element that has none of these cannot match: `.class`, `#id`, `[attribute` or `tag`, in lower
   * case. Absent if any element may match, or if asking the engine may have an effect.
   */
  keys?: string[];
  /** If so, asking the engine has no effect once it has compiled the selector. */
  isUnderstood: boolean;
  /** Whether every engine compiles it, and to the same code at any moment. */
  isPlain: boolean;
}

const NAME = String.raw`[a-z_][\w-]*`;
const IDENTIFIER = String.raw`-?[a-z_](?:[\w-]|\\[:/])*`;
const VALUE = String.raw`${NAME}|"[\w ./#:-]*"|'[\w ./#:-]*'`;
const ATTRIBUTE = String.raw`\[(?<attribute>${NAME})(?:(?<operator>[~|^$*]?=)(?<value>${VALUE})(?: i)?)?\]`;
const TOKEN = new RegExp(
  [
    String.raw`(?<comma>\s*,\s*)`,
    String.raw`(?<combinator>\s*[>+~]\s*|\s+)`,
    String.raw`(?<name>[.#]${IDENTIFIER})`,
    String.raw`(?<tag>${NAME}|\*)`,
    ATTRIBUTE,
    String.raw`:(?:not|is|where)\((?<argument>[^()]+)\)`,
    String.raw`(?<pseudo>::?-?${NAME})`,
  ].join('|'),
  'giy',
);

/** Every engine reads these as they are meant. */
const PLAIN_PSEUDO =
  /^:(?:root|empty|(?:first|last|only)-(?:child|of-type)|link|visited|checked|enabled|disabled|focus|:?before|:?after)$/;
/** So are these, but some engines compile them by whether the document has the focus just then. */
const TIMED_PSEUDO = /^:(?:hover|active)$/;
/** An engine may refuse these, or read no further. The others that are missing here have effects. */
const DOUBTFUL_PSEUDO =
  /^:(?::.*|-.*|focus-visible|any-link|required|optional|read-only|read-write|placeholder-shown|first-l(?:etter|ine))$/;

/** Thrown for whatever is left to the engine. */
const NOT_UNDERSTOOD = Symbol('not understood');

/** The simple selectors between two combinators. */
interface Compound {
  isEmpty: boolean;
  key?: string;
  /** Whether an engine may stop reading here, and take this for the end of the selector. */
  mayBeLast?: boolean;
}

/** nwsapi tests a missing attribute as the text "null", and drops a test for a word with a space. */
function requiresAttribute(operator: string | undefined, quoted = ''): boolean {
  const value = quoted.replace(/["']/g, '').toLowerCase();
  return !operator || !('null'.includes(value) || (operator === '~=' && value.includes(' ')));
}

function check(condition: unknown): void {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- an error would capture a stack
  if (!condition) throw NOT_UNDERSTOOD;
}

/** Reads a list of selectors. It gives the compounds that may be tested on the element itself. */
function read(text: string): { subjects: Compound[]; isPlain: boolean } {
  const subjects: Compound[] = [];
  let compound: Compound = { isEmpty: true };
  let isPlain = true;
  let end = 0;
  const offer = (key: string): void => {
    const isRarer = /^[.#]/.test(key) || !/^[.#]/.test(compound.key ?? '');
    if (isRarer && !compound.mayBeLast) compound.key = key.replaceAll('\\', '').toLowerCase();
  };

  for (const { groups = {}, index, 0: token } of text.matchAll(TOKEN)) {
    const { comma, combinator, name, tag, attribute, operator, value, argument, pseudo } = groups;
    end = index + token.length;
    if (comma ?? combinator) {
      check(!compound.isEmpty);
      if (comma ?? compound.mayBeLast) subjects.push(compound);
      compound = { isEmpty: true };
      continue;
    }
    if (tag) check(compound.isEmpty);
    compound.isEmpty = false;
    if (name ? !/^.null$/i.test(name) : tag && tag !== '*') offer(token);
    else if (attribute && requiresAttribute(operator, value)) offer(`[${attribute}`);
    else if (argument) {
      // It is compiled only when it is reached, so asking once would not show a fault in it.
      check(read(argument).isPlain);
      // nwsapi may take any later bracket for the one that closes the argument.
      compound.mayBeLast ||= /[)\]]/.test(text.slice(end));
      isPlain = false;
    } else if (pseudo && !PLAIN_PSEUDO.test(pseudo)) {
      const isDoubtful = DOUBTFUL_PSEUDO.test(pseudo);
      check(isDoubtful || TIMED_PSEUDO.test(pseudo));
      compound.mayBeLast ||= isDoubtful;
      isPlain = false;
    }
  }
  check(end === text.length && !compound.isEmpty);
  return { subjects: [...subjects, compound], isPlain };
}

function findKeys(selector: string): SelectorKeys {
  try {
    const { subjects, isPlain } = read(selector);
    const keys = subjects.map(({ key }) => key);
    return {
      keys: keys.every((key) => key !== undefined) ? keys : undefined,
      isUnderstood: true,
      isPlain,
    };
  } catch (error) {
    if (error !== NOT_UNDERSTOOD) throw error;
    return { isUnderstood: false, isPlain: false };
  }
}

const known = new BoundedCache<SelectorKeys>(50_000);

export const selectorKeys = (selector: string): SelectorKeys => known.get(selector, findKeys);
