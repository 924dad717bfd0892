import { askFiles } from '../host/ask';
import { Buffer } from './buffer';

export const existsSync = (path: string): boolean => askFiles('exists', path);

export const readFileSync = (path: string, encoding?: 'utf8'): string | Buffer =>
  encoding ? askFiles('read', path).text : Buffer.from(askFiles('readBytes', path), 'base64');

export const unlinkSync = (path: string): void => askFiles('remove', path);

export default { existsSync, readFileSync, unlinkSync };
