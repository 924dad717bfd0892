import { accessSync, constants, lstatSync, mkdirSync, mkdtempSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { isAbsolute, join } from 'node:path';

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

function userCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** Makes the folder if need be, and returns it if this user, and no other, can write to it. */
function claim(locate: () => string): string | undefined {
  try {
    const folder = locate();
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
    if (!process.getuid) return folder;
    const { uid, mode } = lstatSync(folder);
    return uid === process.getuid() && (mode & 0o022) === 0 ? folder : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The cache holds code that will be run, so nobody else may be able to write there. Containers often
 * have no usable home; hence the fallbacks. If all fail, the run goes on without a cache.
 */
export function privateCacheFolder(): string {
  const inHome = () => join(userCacheFolder(), 'quipt');
  return (
    claim(inHome) ??
    claim(() => join(tmpdir(), `quipt-${process.getuid?.() ?? 'cache'}`)) ??
    claim(() => mkdtempSync(join(tmpdir(), 'quipt-'))) ??
    inHome()
  );
}
