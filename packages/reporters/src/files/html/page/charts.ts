import type { Report, ReportFile } from '../model';
import type { Kit } from './kit';

/** Where the time went: a timeline per worker, and the slowest files. */
export function drawCharts(kit: Kit, report: Report, search: (query: string) => void): HTMLElement {
  const { counted, element, pathLabel, section, time } = kit;
  const ran = report.files.filter((file) => !file.reused);
  const percent = (part: number, whole: number) => `${(100 * part) / Math.max(1, whole)}%`;

  function bar(file: ReportFile, start: number, scale: number): HTMLElement {
    const node = element('span', `bar ${file.status}`);
    node.style.left = percent(start, scale);
    node.style.width = percent(file.duration, scale);
    node.title = `${file.path}: ${time(file.duration)}`;
    return node;
  }

  function timeline(): HTMLElement {
    const end = ran.reduce((last, file) => Math.max(last, file.start + file.duration), 0);
    const workers = [...new Set(ran.map((file) => file.worker))].sort((a, b) => a - b);
    const lanes = workers.map((worker) => {
      const track = element('div', 'track');
      for (const file of ran.filter((each) => each.worker === worker)) {
        track.appendChild(bar(file, file.start, end)).onclick = () => search(file.path);
      }
      return element('div', 'lane', element('span', 'muted', `Worker ${worker}`), track);
    });
    const ticks = [0, 1, 2, 3, 4].map((step) => element('span', '', time((end * step) / 4)));
    const body = element('div', 'card chart', ...lanes, element('div', 'axis', ...ticks));
    return section('timeline', 'Timeline', counted(workers.length, 'worker'), body);
  }

  function slowest(): HTMLElement {
    const files = ran.toSorted((a, b) => b.duration - a.duration).slice(0, 10);
    const rows = files.map((file) => {
      const track = element('span', 'track', bar(file, 0, files[0]?.duration ?? 0));
      const duration = element('span', 'time', time(file.duration));
      const row = element('button', 'slow', pathLabel(file), track, duration);
      row.onclick = () => search(file.path);
      return row;
    });
    return section('slowest', 'Slowest files', '', element('div', 'card chart', ...rows));
  }

  return ran.length > 0 ? element('div', '', timeline(), slowest()) : element('div', '');
}
