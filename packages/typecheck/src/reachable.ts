import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { isScript } from '@quipt/builtin-transformer/internal';
import { isPackaged } from '@quipt/path-patterns';
import { createResolver } from '@quipt/resolve';
import { readText } from '@quipt/text-file';
import { importsOf } from './imports-of';
import type { Observer } from './observations';
import type { Request } from './request';

const CONDITIONS = ['require', 'default', 'node'];
const COMPUTED = /\b(?:require|import|requireActual)\s*\(\s*(?:[^'"\s)]|(['"])[^'"]*\1\s*\+)/;

/** The project's files that the tests may load. */
export interface Reach {
  files: string[];
  /** One of them computes a specifier, and so might load any file. */
  isOpenEnded: boolean;
}

/** Follows imports as the runtime would, since ts-jest checks only what a test loads. */
export function findReachable({ config, testFiles }: Request, observer: Observer): Reach {
  const resolver = createResolver(config);
  const found = new Set([...testFiles, ...config.setupFiles, ...config.setupFilesAfterEnv]);
  const isOwn = (path: string) => isAbsolute(path) && isScript(path) && !isPackaged(path);
  let isOpenEnded = false;

  function addMock(path: string): void {
    observer.existence(dirname(path));
    if (existsSync(dirname(path))) observer.existence(path);
    if (existsSync(path)) found.add(path);
  }

  for (const path of found) {
    if (!isOwn(path) || !existsSync(path)) continue;
    observer.file(path);
    const source = readText(path);
    isOpenEnded ||= COMPUTED.test(source);
    addMock(join(dirname(path), '__mocks__', basename(path)));
    for (const specifier of importsOf(path, source)) {
      if (!specifier.startsWith('.'))
        config.roots.forEach((root) => addMock(join(root, '__mocks__', `${specifier}.ts`)));
      try {
        found.add(resolver.resolve(specifier, path, { conditions: CONDITIONS }));
      } catch {
        // It may hold only types. If it is really missing, TypeScript says so.
      }
    }
  }
  return { files: [...found].filter(isOwn), isOpenEnded };
}
