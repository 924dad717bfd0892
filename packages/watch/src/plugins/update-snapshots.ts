import type { WatchPlugin } from './api';

/** The `u` key, which exists only while the last run has snapshots to update or remove. */
export function updateSnapshots(): WatchPlugin {
  let hasFailure = false;
  return {
    apply: (hooks) => hooks.onTestRunComplete(({ snapshot }) => (hasFailure = snapshot.failure)),
    getUsageInfo: () => (hasFailure ? { key: 'u', prompt: 'update failing snapshots' } : undefined),
    run: (_config, updateConfigAndRun) => updateConfigAndRun({ updateSnapshot: 'all' }),
  };
}
