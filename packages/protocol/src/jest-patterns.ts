import { isAbsolute, relative, sep } from 'node:path';
import type { GlobalConfig } from './global-config';

function isValid(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern));
  } catch {
    return false;
  }
}

function matches(pattern: string, path: string, rootDir: string): boolean {
  const regex = new RegExp(pattern.replace(/^\.\//, '^'), 'i');
  const forms = isAbsolute(pattern) ? [path] : [path, relative(rootDir, path)];
  return forms.some((form) => regex.test(form) || regex.test(form.replaceAll(sep, '/')));
}

/**
 * The config for a plug-in. Its `testPathPatterns` is still an array, and also has the members of
 * the object that Jest gives. They are not enumerable, so it is copied and compared as an array.
 */
export function withJestPatterns(config: GlobalConfig): GlobalConfig {
  const patterns = [...config.testPathPatterns];
  const questions = {
    isSet: () => patterns.length > 0,
    isValid: () => patterns.every(isValid),
    toPretty: () => patterns.join('|'),
  };
  const toExecutor = ({ rootDir }: { rootDir: string }): object => ({
    ...questions,
    patterns: testPathPatterns,
    isMatch: (path: string) =>
      patterns.length === 0 || patterns.some((each) => matches(each, path, rootDir)),
  });
  const testPathPatterns = [...patterns];
  for (const [name, value] of Object.entries({ ...questions, patterns, toExecutor })) {
    Object.defineProperty(testPathPatterns, name, { value });
  }
  return { ...config, testPathPatterns };
}
