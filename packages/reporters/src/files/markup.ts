import { stripVTControlCharacters } from 'node:util';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
  '\r': '&#13;',
  '\t': '&#9;',
};

/** What XML 1.0 cannot hold even as an entity: most control characters, and lone surrogates. */
const FORBIDDEN = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

const spelledOut = (character: string) =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

export const withoutColour = (text: string): string =>
  text.includes('\x1B') ? stripVTControlCharacters(text) : text;

const escape = (text: string, special: RegExp) =>
  withoutColour(text)
    .replace(FORBIDDEN, spelledOut)
    .replace(special, (character) => ENTITIES[character] ?? character);

/** Text for between the tags of XML or HTML. */
export const escapeText = (text: string): string => escape(text, /[&<>\r]/g);

/** Text for a double-quoted attribute, in which a parser would turn line breaks into spaces. */
export const escapeAttribute = (text: string): string => escape(text, /[&<>"\n\r\t]/g);
