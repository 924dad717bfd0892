import type {
  FileResult,
  GlobalConfig,
  ProjectConfig,
  SerializedError,
  TestCaseResult,
} from '@quipt/protocol';
import { palette } from '../terminal/palette';
import { formatSkippedNote } from '../text/waiting';
import { formatError, type ErrorContext } from './format-error';

export const titleOf = ({ ancestorTitles, title }: TestCaseResult): string =>
  [...ancestorTitles, title].join(' › ');

/** An error's message and frames, whether or not its stack repeats the message. */
export function textOf({ message, stack }: SerializedError): string {
  if (!stack) return message;
  return stack.includes(message.trim()) ? stack : `${message}\n${stack}`;
}

/** A failure that belongs to no test. */
export function formatExecError(error: SerializedError, context: ErrorContext): string {
  const title = `  ${palette().bold('● ')}Test suite failed to run`;
  return `${title}\n\n${formatError(textOf(error), context)}`;
}

/** Every failure of a file, for a terminal: what `FileResult.failureMessage` holds. */
export function formatFailures(
  result: FileResult,
  config: Pick<ProjectConfig, 'rootDir'>,
  globalConfig: Pick<GlobalConfig, 'noStackTrace'>,
): string | null {
  if (result.numFailingTests === 0 && !result.testExecError) return null;
  const { bold } = palette();
  const context = errorContext(result, config, globalConfig);
  const blocks = result.testResults.flatMap((test) =>
    test.failureMessages.map(
      (text) => `${bold.red(`  ${bold('● ')}${titleOf(test)}`)}\n\n${formatError(text, context)}`,
    ),
  );
  if (result.testExecError) blocks.push(formatExecError(result.testExecError, context));
  const note = formatSkippedNote(result);
  if (note) blocks.push(`  ${palette().dim(note)}\n`);
  return blocks.join('\n');
}

/** The failures of attempts that were retried, where the test asked for them to be logged. */
export function formatRetries(tests: readonly TestCaseResult[], context: ErrorContext): string[] {
  const { blueBright, yellow } = palette().reset.inverse.bold;
  return tests
    .filter(({ retryReasons }) => retryReasons.length > 0)
    .flatMap(({ fullName, retryReasons }) => [
      `${yellow(' LOGGING RETRY ERRORS ')} ${palette().bold(fullName)}`,
      ...retryReasons.map(
        (text, index) => `${blueBright(` RETRY ${index + 1} `)}\n\n${formatError(text, context)}`,
      ),
    ]);
}

export function errorContext(
  { testFilePath }: FileResult,
  { rootDir }: Pick<ProjectConfig, 'rootDir'>,
  { noStackTrace }: Pick<GlobalConfig, 'noStackTrace'>,
): ErrorContext {
  return { rootDir, testPath: testFilePath, noStackTrace };
}
