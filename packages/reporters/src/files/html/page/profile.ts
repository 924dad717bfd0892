import type { Report } from '../model';
import type { Kit } from './kit';

/** The tables of `--profile`. */
export function drawProfile({ element, section }: Kit, report: Report): HTMLElement {
  const row = (tag: 'th' | 'td', cells: string[]) =>
    element('tr', '', ...cells.map((cell) => element(tag, '', cell)));
  const sections = report.profile.map(({ title, note, headings, rows }, index) => {
    const body = rows.map((cells) => row('td', cells));
    const table = element('table', '', row('th', headings), ...body);
    return section(`profile-${index}`, title, note, element('div', 'card chart figures', table));
  });
  return element('div', '', ...sections);
}
