// Draws docs/run.svg, the README's picture, from a real run of a small project with one failure.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './workspace/packages';

const FILES = {
  'package.json': '{}',
  'money.test.ts': `test.each([1, 2, 3])('doubles %i', (n: number) => expect(n + n).toBe(2 * n));`,
  'cart.test.ts': `const cart = { items: [{ sku: 'tea', count: 1 }] };
test('counts items', () => {
  expect(cart).toEqual({ items: [{ sku: 'tea', count: 2 }] });
});`,
};

const [COLUMN, ROW, MARGIN, WIDTH] = [7.8, 17, 16, 720];
const [PAPER, INK] = ['#14181f', '#d5dae2'];
const COLOURS: Record<string, string> = {
  31: '#ff7b72',
  32: '#56d364',
  33: '#e3b341',
  36: '#76c7e0',
  90: '#8b949e',
};
/** The codes that each ANSI code ends. */
const ENDS: Record<string, RegExp> = { 0: /./, 22: /^[12]$/, 27: /^7$/, 39: /^[39]\d$/ };

function runSample(): string {
  const cwd = mkdtempSync(join(tmpdir(), 'quipt-picture-'));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  const command = [join(root, 'packages/quipt/bin/quipt.js'), '--maxWorkers=1'];
  const run = () => spawnSync(process.execPath, command, { cwd, env: { FORCE_COLOR: '1' } });
  run();
  const { stderr } = run();
  rmSync(cwd, { recursive: true });
  return `$ npx quipt\n${stderr.toString().trimEnd()}`;
}

function drawText(text: string, codes: string[], column: number, y: number): string {
  const [x, width] = [MARGIN + column * COLUMN, text.length * COLUMN].map((n) => n.toFixed(1));
  const colour = COLOURS[codes.findLast((code) => code in COLOURS) ?? ''] ?? INK;
  const isInverse = codes.includes('7');
  const box = `<rect x="${x}" y="${y - 13}" width="${width}" height="${ROW}" fill="${colour}"/>`;
  const style = `${codes.includes('1') ? ' font-weight="700"' : ''}${codes.includes('2') ? ' opacity=".6"' : ''}`;
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll(' ', '&#160;');
  return `${isInverse ? box : ''}<text x="${x}" y="${y}" fill="${isInverse ? PAPER : colour}"${style}>${escaped}</text>`;
}

function drawLine(line: string, row: number): string {
  let codes: string[] = [];
  let column = 0;
  const pieces = `0m${line}`.split('\x1b[').map((piece) => {
    const [, code = '', text = ''] = /^(\d+)m(.*)/.exec(piece) ?? [];
    codes = code in ENDS ? codes.filter((each) => !ENDS[code]?.test(each)) : [...codes, code];
    column += text.length;
    return text.trim() && drawText(text, codes, column - text.length, MARGIN + (row + 1) * ROW);
  });
  return pieces.join('');
}

const lines = runSample().split('\n').map(drawLine);
const svg = [
  `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${(lines.length + 0.5) * ROW + 2 * MARGIN}" font-family="ui-monospace, monospace" font-size="13">`,
  `<rect width="100%" height="100%" rx="8" fill="${PAPER}"/>`,
  ...lines.filter(Boolean),
  '</svg>\n',
];
writeFileSync(join(root, 'docs/run.svg'), svg.join('\n'));
