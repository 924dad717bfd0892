import { describe } from 'node:test';

/** Declares a block twice: for one worker, and for several. `body` gets the flag. */
export function forEachPool(title, body) {
  for (const workers of ['-w1', '-w2']) describe(`${title} (${workers})`, () => body(workers));
}

/** Files that pass, to show that a run keeps going around a bad one. */
export const bystanders = {
  'before.test.js': `test('bystander one', () => {});\n// ${'bigger, so first '.repeat(200)}`,
  'z.test.js': `test('bystander two', () => {})`,
};

export const bystanderVerdicts = { 'bystander one': 'passed', 'bystander two': 'passed' };
