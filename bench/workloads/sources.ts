// The code of the generated projects. It uses only what every runner has as globals.

export const stockModule = (n: number): string => `
export enum Unit${n} { Piece, Box }
export interface Line${n} { sku: string; units: string[]; quantity: number }
export class Stock${n} {
  private readonly lines = new Map<string, Line${n}>();
  constructor(private readonly onChange: (line: Line${n}) => void = () => {}) {}
  receive(sku: string, unit: Unit${n}, count: number): Line${n} {
    if (!Number.isInteger(count)) throw new TypeError('count must be whole');
    const line = { sku, units: [Unit${n}[unit]], quantity: count + ${n} };
    this.lines.set(sku, line);
    this.onChange(line);
    return line;
  }
  async quantityOf(sku: string): Promise<number> {
    return this.lines.get(sku)?.quantity ?? 0;
  }
}
`;

export const stockTest = (n: number, from: string): string => `
import { Stock${n}, Unit${n} } from '${from}';
describe('Stock${n}', () => {
  let stock: Stock${n};
  beforeEach(() => { stock = new Stock${n}(); });
  test.each([0, 1, 2, 3, 5, 8, 13])('receives %i', (count: number) => {
    expect(stock.receive('a', Unit${n}.Box, count)).toEqual({ sku: 'a', units: ['Box'], quantity: count + ${n} });
  });
  test('takes whole counts only', () => {
    expect(() => stock.receive('a', Unit${n}.Box, 0.5)).toThrow('whole');
  });
  test('looks up', async () => {
    stock.receive('a', Unit${n}.Piece, 2);
    await expect(stock.quantityOf('a')).resolves.toBe(${n + 2});
  });
  test('tells of changes', () => {
    const changes: unknown[] = [];
    new Stock${n}((line) => changes.push(line)).receive('a', Unit${n}.Piece, 1);
    expect(changes).toMatchObject([{ quantity: expect.any(Number), units: ['Piece'] }]);
  });
});
`;

export const tableTest = (rows: number): string => `
const rows = Array.from({ length: ${rows} }, (_, n) => [n, 3, 3 * n]);
test.each(rows)('%i * %i = %i', (a: number, b: number, product: number) => {
  expect(a * b).toBe(product);
  expect({ b, factors: [a, b] }).toEqual({ b, factors: [product / b, b] });
});
`;

export const queueComponent = (n: number): string => `
import * as React from 'react';
export function Queue${n}() {
  const [tickets, setTickets] = React.useState<number[]>([]);
  return (
    <section>
      <button onClick={() => setTickets([...tickets, ${n} + tickets.length])}>take</button>
      <ol>{tickets.map((ticket) => <li key={ticket}>ticket {ticket}</li>)}</ol>
    </section>
  );
}
`;

export const queueTest = (n: number): string => `
import * as React from 'react';
import { cleanup, fireEvent, render } from '@testing-library/react';
import { Queue${n} } from '../src/queue${n}';
afterEach(cleanup);
test.each([1, 2, 3, 4, 5])('takes %i tickets', (count: number) => {
  const { container, getByText } = render(<Queue${n} />);
  for (let taken = 0; taken < count; taken++) fireEvent.click(getByText('take'));
  expect(container.querySelectorAll('li').length).toBe(count);
  expect(getByText('ticket ${n}').tagName).toBe('LI');
});
`;

export const retryModule = (n: number): string => `
const pause = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
export async function retry${n}<Value>(attempt: () => Value, tries: number, delay = 20): Promise<Value> {
  try {
    return attempt();
  } catch (error) {
    if (tries <= 1) throw error;
    await pause(delay);
    return retry${n}(attempt, tries - 1, 2 * delay);
  }
}
export function debounce${n}(act: (text: string) => void, delay: number): (text: string) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (text) => {
    clearTimeout(timer);
    timer = setTimeout(act, delay, text);
  };
}
`;

export const retryTest = (n: number): string => `
import { debounce${n}, retry${n} } from '../src/retry${n}';
const failing = (times: number) => {
  let calls = 0;
  return () => { if (calls++ < times) throw new Error('busy'); return calls; };
};
test.each([1, 2, 3])('gets through after %i failures', async (failures: number) => {
  const start = Date.now();
  expect(await retry${n}(failing(failures), 4)).toBe(failures + 1);
  expect(Date.now() - start).toBeGreaterThan(15 * (2 ** failures - 1));
});
test('gives up', async () => {
  await expect(retry${n}(failing(9), 3)).rejects.toThrow('busy');
});
test('searches for the last text only', async () => {
  const text = await new Promise((resolve) => ['q', 'qu', 'queue'].forEach(debounce${n}(resolve, 200)));
  expect(text).toBe('queue');
});
`;

/** As a design system's: a thousand rules, of which an element matches a few. */
export const styleModule = `
const rules = (n: number) => [
  \`.tone-\${n} { color: rgb(\${n}, 40, 80); padding: \${n % 9}px 4px; border: 1px solid #ccc }\`,
  \`.tone-\${n}:hover { background-color: #eee }\`,
  \`.row > .tone-\${n}:not(.plain) { margin: 0 2px }\`,
  \`.tone-\${n} .icon { display: inline-block }\`,
  \`@media print { .tone-\${n} { display: none } }\`,
];
export function addStyles(): void {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = [...Array.from({ length: 200 }, (_, n) => rules(n)).flat(), '.done { display: none }'].join('\\n');
}
`;

export const inboxComponent = (n: number): string => `
import * as React from 'react';
export function Inbox${n}() {
  const [done, setDone] = React.useState<number[]>([]);
  return (
    <main className="tone-${n % 200}">
      <ul>
        {Array.from({ length: 10 }, (_, id) => (
          <li key={id} className={done.includes(id) ? 'row done' : 'row'}>
            <a href={'/mail/' + id} className={'tone-' + id}>mail {id}</a>
            <button className={'tone-' + (100 + id)} onClick={() => setDone([...done, id])}>
              <span className="icon" />archive {id}
            </button>
          </li>
        ))}
      </ul>
    </main>
  );
}
`;

export const inboxTest = (n: number): string => `
import * as React from 'react';
import { cleanup, fireEvent, render } from '@testing-library/react';
import { Inbox${n} } from '../src/inbox${n}';
import { addStyles } from '../src/styles';
beforeAll(addStyles);
afterEach(cleanup);
test.each([1, 2, 3, 4, 5])('archives %i mails', (count: number) => {
  const { getAllByRole, getByRole, queryByRole } = render(<Inbox${n} />);
  for (let id = 0; id < count; id++) fireEvent.click(getByRole('button', { name: 'archive ' + id }));
  expect(getAllByRole('listitem').length).toBe(10 - count);
  expect(queryByRole('link', { name: 'mail 0' })).toBe(null);
});
`;
