import { join } from 'node:path';

export const version = (): string =>
  (require(join(__dirname, '..', 'package.json')) as { version: string }).version;
