import { withJestPatterns, type GlobalConfig } from '@quipt/protocol';
import { SETTABLE, type ConfigUpdate } from './plugins/api';

/** What the user has chosen by key. It is kept apart from the config, so that it outlasts a reload. */
export type Choices = Partial<GlobalConfig>;

/** The choices after an update. Keys that a plugin may not set are dropped, as in Jest. */
export function choose(choices: Choices, update: ConfigUpdate): Choices {
  const given = SETTABLE.filter((key) => update[key] !== undefined);
  const next: Choices = {
    ...choices,
    ...Object.fromEntries(given.map((key) => [key, update[key]])),
  };
  if (update.mode)
    [next.watch, next.watchAll] = [update.mode === 'watch', update.mode === 'watchAll'];
  if (update.bail !== undefined) next.bail = Number(update.bail);
  const patterns =
    update.testPathPatterns ??
    (update.testPathPattern === undefined ? undefined : [update.testPathPattern]);
  if (patterns) {
    next.testPathPatterns = patterns.filter(Boolean);
    // The files named on the command line would otherwise win over the new pattern.
    next.nonFlagArgs = update.nonFlagArgs ?? [];
  }
  return next;
}

/** The options of the next run. A filter, as in Jest, looks at all tests and not just the changed. */
export function withChoices(base: GlobalConfig, choices: Choices): GlobalConfig {
  const config = withJestPatterns({ ...base, ...choices });
  config.testNamePattern ||= undefined;
  config.onlyChanged = !config.watchAll && !hasFilter(config);
  return config;
}

export const hasFilter = ({ testNamePattern, testPathPatterns }: GlobalConfig): boolean =>
  Boolean(testNamePattern) || testPathPatterns.length > 0;
