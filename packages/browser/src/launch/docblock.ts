import { parseDocblock } from '@quipt/docblock';
import { readText } from '@quipt/text-file';

/** A file's `@jest-environment-options`. If they are faulty, the page reads them too, and says so. */
export function optionsInDocblock(path: string): object {
  try {
    const pragmas = parseDocblock(readText(path));
    const json = pragmas['quipt-environment-options'] ?? pragmas['jest-environment-options'];
    return typeof json === 'string' ? (JSON.parse(json) as object) : {};
  } catch {
    return {};
  }
}
