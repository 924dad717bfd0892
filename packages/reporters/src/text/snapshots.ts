import type { FileSnapshotResult, GlobalConfig, SnapshotSummary } from '@quipt/protocol';
import { palette } from '../terminal/palette';
import { formatPath } from './paths';
import { counted } from './words';

const snapshots = (count: number) => counted(count, 'snapshot');
const fromSuites = (count: number) => `from ${counted(count, 'test suite')}.`;

/** What happened to one file's snapshots, apart from matching. */
export function formatFileSnapshots(snapshot: FileSnapshotResult, didUpdate: boolean): string[] {
  const { added, updated, unmatched, unchecked, fileDeleted } = snapshot;
  if (added + updated + unmatched + unchecked === 0 && !fileDeleted) return [];
  const { green, red, yellow } = palette().bold;
  const lines: string[] = [];
  if (added) lines.push(green(` › ${snapshots(added)} written.`));
  if (updated) lines.push(green(` › ${snapshots(updated)} updated.`));
  if (unmatched) lines.push(red(` › ${snapshots(unmatched)} failed.`));
  if (unchecked) {
    const subject = ` › ${snapshots(unchecked)}`;
    lines.push(didUpdate ? green(`${subject} removed.`) : `${yellow(`${subject} obsolete`)}.`);
  }
  const keys = snapshot.uncheckedKeys.map((key) => `   • ${key}`);
  return [...lines, ...keys, ...(fileDeleted ? [green(' › snapshot file removed.')] : [])];
}

/** How to update snapshots, given the way that this run was started. */
export function updateHint({ watch, watchAll }: GlobalConfig): string {
  if (watch || watchAll) return 'press `u`';
  const { npm_config_user_agent: agent = '', npm_lifecycle_event: script } = process.env;
  if (!script || script === 'npx') return 're-run quipt with `-u`';
  const client = /^(yarn|pnpm)/.exec(agent)?.[1];
  if (client) return `run \`${client} ${script} -u\``;
  return `run \`npm ${script === 'test' || script === 'start' ? '' : 'run '}${script} -- -u\``;
}

/** The run's "Snapshot Summary"; no lines when every snapshot simply matched. */
export function formatSnapshotSummary(
  summary: SnapshotSummary,
  rootDir: string,
  hint: string,
): string[] {
  const { bold, dim } = palette();

  const unused = (count: number, noun: string, suites: number) => {
    const subject = ` › ${counted(count, noun)}`;
    if (summary.didUpdate) return bold.green(`${subject} removed `) + fromSuites(suites);
    const advice = dim(`To remove ${count === 1 ? 'it' : 'them all'}, ${hint}.`);
    return `${bold.yellow(`${subject} obsolete `)}${fromSuites(suites)} ${advice}`;
  };

  const lines: string[] = [];
  if (summary.added) {
    lines.push(
      bold.green(` › ${snapshots(summary.added)} written `) + fromSuites(summary.filesAdded),
    );
  }
  if (summary.unmatched) {
    const failed = bold.red(` › ${snapshots(summary.unmatched)} failed`);
    const advice = dim(`Inspect your code changes or ${hint} to update them.`);
    lines.push(`${failed} ${fromSuites(summary.filesUnmatched)} ${advice}`);
  }
  if (summary.updated) {
    lines.push(
      bold.green(` › ${snapshots(summary.updated)} updated `) + fromSuites(summary.filesUpdated),
    );
  }
  if (summary.filesRemoved) {
    lines.push(unused(summary.filesRemoved, 'snapshot file', summary.filesRemoved));
    summary.filesRemovedList.forEach((path, index) => {
      lines.push(`   ${index === 0 ? '↳' : ' '}   • ${formatPath(rootDir, path)}`);
    });
  }
  if (summary.unchecked) {
    lines.push(unused(summary.unchecked, 'snapshot', summary.uncheckedKeysByFile.length));
    for (const { filePath, keys } of summary.uncheckedKeysByFile) {
      lines.push(`   ↳ ${formatPath(rootDir, filePath)}`);
      for (const key of keys) lines.push(`       • ${key}`);
    }
  }
  return lines.length === 0 ? [] : [bold('Snapshot Summary'), ...lines];
}
