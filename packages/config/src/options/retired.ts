/** Keys that earlier versions of Jest read. Like Jest, we only warn, and say what replaced them. */
export const retiredKeys: Record<string, string> = {
  browser: 'Use "resolver", or "customExportConditions" in "testEnvironmentOptions".',
  collectCoverageOnlyFrom: 'Use "collectCoverageFrom".',
  extraGlobals: 'Remove it.',
  mapCoverage: 'Remove it: coverage always follows source maps.',
  moduleLoader: 'Remove it.',
  name: 'Use "displayName".',
  preprocessorIgnorePatterns: 'Use "transformIgnorePatterns".',
  scriptPreprocessor: 'Use "transform".',
  setupTestFrameworkScriptFile: 'Use "setupFilesAfterEnv".',
  testPathDirs: 'Use "roots".',
  testURL: 'Use "url" in "testEnvironmentOptions".',
  timers: 'Use "fakeTimers".',
};

/** Keys that say nothing about how tests run. */
export const ignoredKeys = ['//', '$schema', 'id', 'cwd', 'replname'];
