export { decodeText, encodeText, type Encoding } from './encoding';
export { readText, readTextFile, replaceFile, writeTextFile, type TextFile } from './files';
