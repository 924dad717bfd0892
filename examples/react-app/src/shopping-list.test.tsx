import { fireEvent, render, screen } from '@testing-library/react';
import { expect, jest, test } from 'quipt';
import { ShoppingList } from './shopping-list.js';

function add(item: string) {
  fireEvent.change(screen.getByLabelText('Item'), { target: { value: item } });
  fireEvent.click(screen.getByText('Add'));
}

test('lists each item once', () => {
  const onAdd = jest.fn();
  render(<ShoppingList onAdd={onAdd} />);
  add('Milk');
  add('Milk');

  expect(onAdd.mock.calls).toEqual([['Milk']]);
  expect(screen.getByRole('list')).toMatchInlineSnapshot(`
    <ul>
      <li>
        Milk
      </li>
    </ul>
  `);
});
