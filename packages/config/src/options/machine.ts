import { mkdtempSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { privateCacheFolder } from '@quipt/code-cache/internal';

/** Most services set `CI`. The others are for those that do not. */
const CI_VARIABLES = [
  ...['CI', 'CONTINUOUS_INTEGRATION', 'BUILD_ID', 'BUILD_NUMBER', 'RUN_ID', 'CI_APP_ID'],
  ...['CI_BUILD_ID', 'CI_BUILD_NUMBER', 'CI_NAME', 'GITHUB_ACTIONS', 'GITLAB_CI', 'CIRCLECI'],
  ...['BUILDKITE', 'TRAVIS', 'TF_BUILD', 'TEAMCITY_VERSION', 'CODEBUILD_BUILD_ARN'],
  ...['BITBUCKET_COMMIT', 'bamboo_planKey', 'GO_PIPELINE_LABEL', 'BUILDER_OUTPUT'],
];

/** Whether the environment is that of a CI service. `CI=false` overrules every other sign. */
export const isCi = (): boolean =>
  process.env.CI !== 'false' && CI_VARIABLES.some((name) => process.env[name]);

/** A folder that only this user can write to. Where there is none, the run goes on without a cache. */
export function defaultCacheFolder(): string {
  try {
    return privateCacheFolder() ?? mkdtempSync(join(tmpdir(), 'quipt-'));
  } catch {
    return join(devNull, 'quipt');
  }
}
