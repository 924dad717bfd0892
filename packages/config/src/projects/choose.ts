import { UsageError, type ProjectConfig } from '@quipt/protocol';
import type { Arguments } from '../options/table';
import { didYouMean } from '../suggest';

/** Applies `--selectProjects` and `--ignoreProjects`. */
export function chooseProjects(
  projects: ProjectConfig[],
  flags: Partial<Arguments>,
  warnings: Set<string>,
): ProjectConfig[] {
  const { selectProjects, ignoreProjects } = flags;
  if (!selectProjects && !ignoreProjects) return projects;

  const names = projects.flatMap(({ displayName }) => displayName?.name ?? []);
  const nameless = projects.length - names.length;
  if (nameless > 0) {
    const subject = nameless === 1 ? 'one of them has' : `${nameless} of them have`;
    warnings.add(`Projects are chosen by name, but ${subject} none. Set "displayName" in each.`);
  }
  for (const name of [...(selectProjects ?? []), ...(ignoreProjects ?? [])]) {
    if (!names.includes(name))
      warnings.add(`No project is named "${name}".${didYouMean(name, names)}`);
  }

  const chosen = projects.filter(({ displayName }) => {
    const name = displayName?.name ?? '';
    return (selectProjects?.includes(name) ?? true) && !ignoreProjects?.includes(name);
  });
  if (chosen.length > 0 || flags.passWithNoTests) return chosen;
  const known = names.length > 0 ? [`The projects are: ${names.join(', ')}.`] : [];
  throw new UsageError(
    ['No projects were found matching the selection.', ...warnings, ...known].join('\n'),
  );
}
