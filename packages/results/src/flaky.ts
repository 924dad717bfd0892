import type { FileResult, TestCaseResult } from '@quipt/protocol';
import { countTests } from './file-result';

/** For `--failOnFlakyTests`: fails a test that passed only on a retry, with what had gone wrong. */
export function failIfFlaky(test: TestCaseResult): void {
  if (test.status !== 'passed' || !test.earlierFailures) return;
  const message = `This test is flaky: it passed only on attempt ${test.invocations}, which --failOnFlakyTests does not allow. Its earlier failures follow.`;
  test.status = 'failed';
  test.failureMessages = [message, ...new Set(test.earlierFailures.flat())];
  test.failureDetails = test.failureMessages.map((text) => ({ message: text }));
}

export function failFlakyTests(file: FileResult): void {
  file.testResults.forEach(failIfFlaky);
  Object.assign(file, countTests(file.testResults));
}
