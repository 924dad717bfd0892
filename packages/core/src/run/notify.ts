import {
  UsageError,
  type GlobalConfig,
  type Reporter,
  type ReporterContext,
} from '@quipt/protocol';
import { resolveFrom } from '@quipt/resolve';

interface Notifier {
  notify(notification: { title: string; message: string }): void;
}

/** `mode` is `always`, or any of `success`, `failure` and `change` joined by a dash. */
function isWanted(mode: string, success: boolean, context: ReporterContext): boolean {
  const hasChanged = context.firstRun || context.previousSuccess !== success;
  const occasions = ['always', success ? 'success' : 'failure', hasChanged && 'change'];
  return mode.split('-').some((each) => occasions.includes(each));
}

/** A reporter that shows a run's verdict on the desktop, through the project's node-notifier. */
export function createNotifier(config: GlobalConfig, context: ReporterContext): Reporter {
  const path = resolveFrom('node-notifier', config.rootDir);
  if (path === undefined) {
    throw new UsageError('The notify option needs node-notifier: npm install -D node-notifier');
  }
  const notifier = require(path) as Notifier;
  return {
    onVerdict({ success, numFailedTests, numPassedTests, numTotalTests, runFailures }) {
      if (numTotalTests === 0 && success) return;
      if (!isWanted(config.notifyMode, success, context)) return;
      const cause = numFailedTests === 0 ? runFailures?.[0]?.title : undefined;
      notifier.notify(
        success
          ? { title: 'Passed', message: `${numPassedTests} tests passed` }
          : {
              title: 'Failed',
              message: cause ?? `${numFailedTests} of ${numTotalTests} tests failed`,
            },
      );
    },
  };
}
