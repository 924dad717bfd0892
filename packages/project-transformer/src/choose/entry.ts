import { isAbsolute } from 'node:path';
import { isScript, PLAIN, type Defaults, type Settings } from '@quipt/builtin-transformer/internal';
import type { ProjectConfig } from '@quipt/protocol';
import { judgeBabel } from './babel/judge';
import { judgeSwc } from './swc/judge';
import { judgeTsJest } from './ts-jest/judge';
import type { Judge, Verdict } from './verdict';

const JUDGES: Record<
  string,
  (config: ProjectConfig, given: Settings, defaults: Defaults) => Judge
> = {
  'babel-jest': judgeBabel,
  '@swc/jest': judgeSwc,
  'ts-jest': judgeTsJest,
};

/** The name of the transformer at `module`, if it is one that ours can stand in for. */
export function knownName(module: string): string | undefined {
  const name = module.replaceAll('\\', '/').split('/node_modules/').at(-1) ?? '';
  return Object.keys(JUDGES).find((known) => name === known || name.startsWith(`${known}/`));
}

/** Who transforms a file, and why. */
export interface Choice extends Verdict {
  chosen: 'builtin' | 'configured';
}

/** Decides between one entry of the `transform` option and the built-in transformer. */
export function createChooser(
  config: ProjectConfig,
  [, module, given]: ProjectConfig['transform'][number],
  defaults: Defaults,
): (path: string) => Choice {
  const name = knownName(module);
  const judge: Judge =
    JUDGES[name ?? '']?.(config, given, defaults) ??
    ((path) => ({
      equivalent: false,
      reason: 'the built-in transformer does not stand in for it',
      options: config.transformer === 'builtin' ? defaults(path) : PLAIN,
    }));

  return (path) => {
    const verdict = judge(path);
    const choose = (chosen: Choice['chosen'], reason = verdict.reason) => ({
      ...verdict,
      chosen,
      reason,
    });
    if (config.transformer === 'builtin' && isScript(path))
      return choose('builtin', 'asked for by --transformer=builtin');
    if (!isAbsolute(module)) {
      return verdict.equivalent
        ? choose('builtin')
        : choose('configured', `${verdict.reason}, but ${module} is not installed`);
    }
    if (config.transformer === 'configured')
      return choose('configured', 'asked for by --transformer=configured');
    if (name && !isScript(path))
      return choose('configured', 'the file is neither JavaScript nor TypeScript');
    return choose(verdict.equivalent ? 'builtin' : 'configured');
  };
}
