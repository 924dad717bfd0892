import type { FileResult, Reporter } from '@quipt/protocol';
import { waitFor } from '@quipt/stalls';

/** Coverage travels packed, and a reporter written for Jest expects Istanbul's objects. */
function unpacked(result: FileResult): FileResult {
  if (!result.coverage) return result;
  const coverage = require('@quipt/coverage') as typeof import('@quipt/coverage');
  return coverage.withIstanbulCoverage(result);
}

/** A user's reporter, given what Jest would give it, and named if it keeps the run waiting. */
export function adaptReporter(reporter: Reporter, path: string): Reporter {
  function call(name: keyof Reporter, ...args: unknown[]): void | Promise<void> {
    const methods = reporter as Record<string, ((...args: unknown[]) => void) | undefined>;
    return waitFor(`${name} of the reporter ${path}`, () => methods[name]?.(...args));
  }
  return {
    onRunStart: (...args) => call('onRunStart', ...args),
    onTestFileStart: (file) =>
      call(reporter.onTestFileStart ? 'onTestFileStart' : 'onTestStart', file),
    onTestCaseStart: (...args) => call('onTestCaseStart', ...args),
    onTestCaseResult: (...args) => call('onTestCaseResult', ...args),
    onTestFileResult(file, result, soFar) {
      const name = reporter.onTestFileResult ? 'onTestFileResult' : 'onTestResult';
      return reporter[name] && call(name, file, unpacked(result), soFar);
    },
    onRunComplete: (...args) => call('onRunComplete', ...args),
    getLastError() {
      const error = reporter.getLastError?.();
      return error ? new Error(`${path}: ${error.message ?? String(error)}`) : undefined;
    },
    onVerdict: (...args) => call('onVerdict', ...args),
  };
}
