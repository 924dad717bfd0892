import type { FailedScreenshot, TestStatus } from '@quipt/protocol';
import type { Failure, Remark, Report, ReportFile, ReportTest } from '../model';
import type { Kit } from './kit';

export interface Filter {
  /** Each of its words has to be in a test's project, path or title, or in a failure's text. */
  query: string;
  status?: TestStatus | 'flaky';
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

  const remarkOf = (remark?: Remark) =>
    remark?.flaky
      ? element('span', 'remark flaky', `flaky: ${remark.text}`)
      : element('span', 'remark', remark?.text ?? '');
  const isChosen = (kind: TestStatus, remark?: Remark) =>
    status === 'flaky' ? Boolean(remark?.flaky) : (status ?? kind) === kind;

  function drawScreenshot(screenshot: FailedScreenshot): HTMLElement {
    const figures = (['expected', 'received', 'difference'] as const).flatMap((kind) => {
      if (screenshot[kind] === undefined) return [];
      const src = `data:image/png;base64,${screenshot[kind]}`;
      const image = Object.assign(element('img', ''), { src, alt: `${kind} ${screenshot.name}` });
      return element('figure', '', element('figcaption', 'muted', kind), image);
    });
    return element('div', 'screenshot', ...figures);
  }

  function drawFailure(failure: Failure, kind: TestStatus): HTMLElement {
    const text = paged(element('pre', ''), failure.lines, ([kind, line]) =>
      element('span', kind, `${line}\n`),
    );
    const title = element('strong', 'title', failure.title);
    const summary = element(
      'summary',
      '',
      icon(kind),
      title,
      remarkOf(failure.remark),
      pathLabel(failure),
    );
    const classes = `card failure${kind === 'passed' ? ' flaky' : ''}`;
    const pictures = failure.screenshots?.map(drawScreenshot) ?? [];
    return Object.assign(element('details', classes, summary, text, ...pictures), { open: true });
  }

  function drawTest([title, kind, duration, remark]: ReportTest): HTMLElement {
    const taken = element('span', 'time', duration === null ? '' : time(duration));
    return element(
      'div',
      'test',
      icon(kind),
      element('span', 'title', title),
      remarkOf(remark),
      taken,
    );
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

  function drawFailures(id: string, heading: string, all: Failure[], kind: TestStatus) {
    const shown = all.filter(
      ({ project, path, title, remark, lines }) =>
        isChosen(kind, remark) &&
        matches(project, path, title, lines.map(([, line]) => line).join('\n')),
    );
    const cards = paged(element('div', ''), shown, (each) => drawFailure(each, kind), 50);
    return shown.length > 0 && section(id, heading, `${shown.length}`, cards);
  }

  const files = report.files.flatMap((file) => {
    const { project, path } = file;
    const tests = file.tests.filter(
      ([title, kind, , remark]) => isChosen(kind, remark) && matches(project, path, title),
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
  return {
    failures: drawFailures('failures', 'Failures', report.failures, 'failed'),
    rescues: drawFailures('rescues', 'Passed on a retry', report.rescues, 'passed'),
    files: section(
      'files',
      'Files',
      `${counted(total, 'test')} in ${counted(files.length, 'file')}`,
      list,
    ),
  };
}
