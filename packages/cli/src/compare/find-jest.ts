import { dirname, join } from 'node:path';
import { UsageError, type RunConfig } from '@quipt/protocol';
import { resolveFrom } from '@quipt/resolve';
import { readText } from '@quipt/text-file';

const OF_REACT_SCRIPTS = /^(.*[\\/]react-scripts)[\\/]config[\\/]jest[\\/]/;

/** The script that starts the project's own Jest, with the arguments that it needs first. */
export function findJest(
  cwd: string,
  { globalConfig, projects }: RunConfig,
): [string, ...string[]] {
  const transformers = projects.flatMap(({ transform }) => transform.map(([, path]) => path));
  const tool = transformers.map((path) => OF_REACT_SCRIPTS.exec(path)?.[1]).find(Boolean);
  const manifest = (tool ? [tool] : [cwd, globalConfig.rootDir])
    .map((dir) => resolveFrom('jest/package.json', dir))
    .find(Boolean);
  if (!manifest) {
    throw new UsageError(
      `--compareWithJest runs the project's own Jest, and none is installed in ${cwd}. ` +
        'Install it: npm install -D jest',
    );
  }
  if (readText(manifest).includes('--installAsJest')) {
    throw new UsageError(
      `--compareWithJest would compare Quipt with itself, since ${dirname(manifest)} stands in for Jest. ` +
        'Compare before --installAsJest, or put the real jest back.',
    );
  }
  return tool
    ? [join(tool, 'scripts', 'test.js'), '--watchAll=false']
    : [join(dirname(manifest), 'bin', 'jest.js')];
}
