import { seconds } from './format';

export interface Group {
  title: string;
  bars: { label: string; seconds: number }[];
}

const [WIDTH, LABELS, BARS, ROW, GAP] = [720, 150, 490, 20, 18];

/** Horizontal bars of wall time. Each group has its own linear scale, and its first bar stands out. */
export function drawChart(heading: string, groups: Group[]): string {
  let y = 34;
  const shapes = groups.flatMap(({ title, bars }) => {
    const longest = Math.max(...bars.map((bar) => bar.seconds));
    y += GAP + ROW;
    const caption = `<text x="16" y="${y + 14}" font-weight="600">${title}</text>`;
    y -= ROW;
    const rows = bars.map((bar, index) => {
      const length = Math.max(2, Math.round((BARS * bar.seconds) / longest));
      y += ROW;
      return (
        `<text x="${LABELS - 8}" y="${y + 14}" text-anchor="end">${bar.label}</text>` +
        `<rect x="${LABELS}" y="${y + 2}" width="${length}" height="15" rx="2" fill="${index ? '#aab2bd' : '#1a7f64'}"/>` +
        `<text x="${LABELS + length + 6}" y="${y + 14}">${seconds(bar.seconds)}</text>`
      );
    });
    return [caption, ...rows];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 40}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">`,
    '<rect width="100%" height="100%" rx="8" fill="#fff"/>',
    `<text x="16" y="32" font-size="16" font-weight="600">${heading}</text>`,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
