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
