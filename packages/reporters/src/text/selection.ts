import type { GlobalConfig } from '@quipt/protocol';
import { palette } from '../terminal/palette';

/** The last line of a run: "Ran all test suites", and what narrowed them down. */
export function formatSelection(config: GlobalConfig, projectCount: number): string {
  const { dim } = palette();
  const patterns = config.testPathPatterns.join('|');
  let text = dim('Ran all test suites');
  if (config.runTestsByPath) text += dim(' within paths ') + quoted(config.nonFlagArgs);
  else if (config.onlyChanged) text += dim(' related to changed files');
  else if (patterns) {
    text += dim(config.findRelatedTests ? ' related to files matching ' : ' matching ') + patterns;
  }
  if (config.testNamePattern) {
    text += `${dim(' with tests matching ')}"${config.testNamePattern}"`;
  }
  if (projectCount > 1) text += `${dim(' in ')}${projectCount}${dim(' projects')}`;
  return text + dim('.');
}

const quoted = (paths: string[]) => paths.map((path) => `"${path}"`).join(', ');
