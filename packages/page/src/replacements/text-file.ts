import type * as original from '@quipt/text-file';
import { askFiles } from '../host/ask';

export const readTextFile: typeof original.readTextFile = (path) => askFiles('read', path);

export const readText: typeof original.readText = (path) => readTextFile(path).text;

export const writeTextFile: typeof original.writeTextFile = (path, { text, encoding }) =>
  askFiles('write', path, { text, encoding });

/** The host makes the change, and a page cannot pause. */
export const patiently = <Result>(change: () => Result): Result => change();
