import type { TestStatus } from '@quipt/protocol';
import type { Report } from '../model';
import type { drawCharts } from './charts';
import type { Kit } from './kit';
import type { drawProfile } from './profile';
import type { drawResults, Filter } from './results';

/** Builds the page from its embedded report, and redraws the results as the filter changes. */
export function drawPage(
  kit: Kit,
  charts: typeof drawCharts,
  profile: typeof drawProfile,
  results: typeof drawResults,
): void {
  const { counted, element, number, time } = kit;
  const report = JSON.parse(document.getElementById('report')?.textContent ?? '') as Report;
  const labels = { failed: 'failed', passed: 'passed', pending: 'skipped', todo: 'todo' };
  const statuses = Object.keys(labels) as TestStatus[];
  const filter: Filter = { query: '' };

  function header(): HTMLElement {
    const failed = report.failures.length > 0;
    const verdict = report.interrupted ? 'Interrupted' : failed ? 'Failed' : 'Passed';
    const badge = element('span', `verdict ${verdict === 'Passed' ? 'passed' : 'failed'}`, verdict);
    const facts = [
      counted(
        statuses.reduce((sum, status) => sum + report.counts[status], 0),
        'test',
      ),
      counted(report.files.length, 'file'),
      time(report.duration),
      new Date(report.startTime).toLocaleString(),
    ];
    const shares = statuses
      .filter((status) => report.counts[status] > 0)
      .map((status) => {
        const share = element('span', status);
        share.style.flexGrow = String(report.counts[status]);
        return share;
      });
    return element(
      'header',
      '',
      element('h1', '', report.title, badge),
      element('p', 'muted', facts.join('  ·  ')),
      element('div', 'meter', ...shares),
    );
  }

  const counts = { ...report.counts, flaky: report.flaky };
  const toggles = [...statuses, ...(report.flaky > 0 ? (['flaky'] as const) : [])].map((status) => {
    const count = element('b', '', number(counts[status]));
    const button = element(
      'button',
      `toggle ${status}`,
      count,
      ` ${{ ...labels, flaky: 'flaky' }[status]}`,
    );
    button.disabled = counts[status] === 0;
    button.onclick = () => {
      filter.status = filter.status === status ? undefined : status;
      redraw();
    };
    return { status, button };
  });

  const input = Object.assign(element('input', ''), {
    type: 'search',
    placeholder: 'Search tests, files and failures',
    ariaLabel: 'Search',
  });
  input.oninput = () => search(input.value);

  const main = element('main', '');
  const timing = element('div', '', charts(kit, report, search), profile(kit, report));

  function search(query: string): void {
    filter.query = input.value = query;
    redraw();
    scrollTo(0, 0);
  }

  function redraw(): void {
    const { failures, rescues, files } = results(kit, report, filter);
    const filtered = filter.query.trim() !== '' || filter.status !== undefined;
    main.replaceChildren(failures || '', rescues || '', filtered ? '' : timing, files);
    for (const { status, button } of toggles) button.ariaPressed = String(status === filter.status);
  }

  const tools = element('nav', '', input, ...toggles.map(({ button }) => button));
  document.body.append(header(), tools, main);
  // So that a link such as report.html#checkout opens on a search.
  search(new URLSearchParams(`q=${location.hash.slice(1)}`).get('q') ?? '');
}
