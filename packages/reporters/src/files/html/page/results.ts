import type { TestStatus } from '@quipt/protocol';
import type { Failure, Report, ReportFile, ReportTest } from '../model';
import type { Kit } from './kit';

export interface Filter {
  /** Each of its words has to be in a test's project, path or title, or in a failure's text. */
  query: string;
  status?: TestStatus;
}

/** The failures and the files that a filter lets through. */
export function drawResults(kit: Kit, report: Report, { query, status }: Filter) {
  const { counted, element, paged, pathLabel, section, time } = kit;
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = (...texts: (string | undefined)[]) => {
    const text = words.length > 0 ? texts.join(' ').toLowerCase() : '';
    return words.every((word) => text.includes(word));
  };
  const icon = (kind: TestStatus) =>
    element('span', `icon ${kind}`, { failed: '✕', passed: '✓', pending: '○', todo: '✎' }[kind]);

  function drawFailure(failure: Failure): HTMLElement {
    const text = paged(element('pre', ''), failure.lines, ([kind, line]) =>
      element('span', kind, `${line}\n`),
    );
    const title = element('strong', 'title', failure.title);
    const summary = element('summary', '', icon('failed'), title, pathLabel(failure));
    return Object.assign(element('details', 'card failure', summary, text), { open: true });
  }

  function drawTest([title, kind, duration]: ReportTest): HTMLElement {
    const taken = element('span', 'time', duration === null ? '' : time(duration));
    return element('div', 'test', icon(kind), element('span', 'title', title), taken);
  }

  function drawFile(file: ReportFile, tests: ReportTest[], open: boolean): HTMLElement {
    const count = element('span', 'muted', counted(tests.length, 'test'));
    const taken = element('span', 'time', file.reused ? 'reused' : time(file.duration));
    const summary = element('summary', '', icon(file.status), pathLabel(file), count, taken);
    const node = element('details', 'file', summary);
    const fill = () => {
      node.ontoggle = null;
      node.append(paged(element('div', 'tests'), tests, drawTest));
      if (file.logs.length === 0) return;
      node.append(
        paged(element('pre', 'logs'), file.logs, ({ type, message }) =>
          element('span', '', element('i', 'muted', `console.${type} `), `${message}\n`),
        ),
      );
    };
    if (open) fill();
    else node.ontoggle = fill;
    return Object.assign(node, { open });
  }

  const failures = report.failures.filter(
    ({ project, path, title, lines }) =>
      (status ?? 'failed') === 'failed' &&
      matches(project, path, title, lines.map(([, line]) => line).join('\n')),
  );
  const files = report.files.flatMap((file) => {
    const { project, path } = file;
    const tests = file.tests.filter(
      ([title, kind]) => (status ?? kind) === kind && matches(project, path, title),
    );
    const isItself = file.status === 'failed' && (status ?? 'failed') === 'failed';
    const shown = tests.length > 0 || ((isItself || !status) && matches(project, path));
    return shown ? [{ file, tests }] : [];
  });
  files.sort((a, b) => Number(b.file.status === 'failed') - Number(a.file.status === 'failed'));

  const total = files.reduce((sum, { tests }) => sum + tests.length, 0);
  const open = (words.length > 0 || status !== undefined) && files.length <= 20;
  const list = paged(element('div', 'card'), files, ({ file, tests }) =>
    drawFile(file, tests, open),
  );
  if (files.length === 0) list.append(element('p', 'empty muted', 'No test matches.'));
  const cards = paged(element('div', ''), failures, drawFailure, 50);
  return {
    failures: failures.length > 0 && section('failures', 'Failures', `${failures.length}`, cards),
    files: section(
      'files',
      'Files',
      `${counted(total, 'test')} in ${counted(files.length, 'file')}`,
      list,
    ),
  };
}
