// ts-jest has TypeScript build its program anew for most files, and find each import's package.json
// with no cache. Until 5.9, TypeScript reads that with its own parser, which takes most of a cold run.
import { sep } from 'node:path';
import { withSourceEdit } from '@quipt/isolation/internal';

const COMPILER = ['', 'typescript', 'lib', 'typescript.js'].join(sep);

/** The end of `readJsonOrUndefined` in 5.0 to 5.8, to the letter. */
const PARSING =
  /(?<=\n +)const result = parseConfigFileTextToJson\(path, jsonText\);(?=\r?\n +return !result\.error)/;

/**
 * Parses each text the slow way once. Where `JSON.parse` gave the same, it serves from then on, so
 * that each caller still gets an object of its own. It is one line, and so moves no other.
 */
const QUICK_PARSING = `
  const plain = parseConfigFileTextToJson.plainTexts ??= new Map();
  const result = plain.get(jsonText) ? { config: JSON.parse(jsonText) } : parseConfigFileTextToJson(path, jsonText);
  if (!plain.has(jsonText)) {
    let isPlain = false;
    try {
      isPlain = !result.error && JSON.stringify(JSON.parse(jsonText)) === JSON.stringify(result.config);
    } catch {}
    plain.set(jsonText, isPlain);
  }`.replaceAll(/\s*\n\s*/g, ' ');

/** Gives any source that lacks those very lines as it is. */
export const patchTypeScript = (source: string): string =>
  source.replace(PARSING, () => QUICK_PARSING);

/** Patches TypeScript in memory, if `work` is the first to load it. */
export const withQuickerTypeScript = <T>(work: () => T): T =>
  withSourceEdit(
    (path, source) => (path.endsWith(COMPILER) ? patchTypeScript(source) : source),
    work,
  );
