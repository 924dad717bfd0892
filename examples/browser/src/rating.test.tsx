import { render, screen } from '@testing-library/react';
import { expect, jest, test } from 'quipt';
import { page } from 'quipt/browser';
import { Rating } from './rating.js';
import { track } from './track.js';

jest.mock('./track.js');

test('can be used with the keyboard', async () => {
  render(<Rating />);
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);

  expect(track).toHaveBeenCalledWith('rated 2');
});

test('lights the stars up to the one that is clicked', async () => {
  render(<Rating />);
  await page.getByRole('button', { name: '3 of 5' }).click();

  expect(screen.getAllByRole('button', { pressed: true })).toHaveLength(3);
  // The first run writes the picture to __screenshots__, and later runs compare with it.
  await expect(page.getByRole('group')).toMatchScreenshot();
});

test('has larger stars on a phone', async () => {
  render(<Rating />);
  const star = screen.getByRole('button', { name: '1 of 5' });
  expect(star.offsetWidth).toBe(24);

  await page.setViewportSize({ width: 360, height: 640 });
  await expect.poll(() => star.offsetWidth).toBe(44);
});
