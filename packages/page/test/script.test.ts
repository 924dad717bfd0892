import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { PAGE_KEY } from '@quipt/page-protocol/internal';

// The quickest sign that shared code has begun to use, as it loads, something that a page lacks.
test('the script loads without Node', () => {
  const { window } = new JSDOM('', { runScripts: 'outside-only' });
  onTestFinished(() => window.close());
  window.eval(readFileSync(join(__dirname, '../dist/script.js'), 'utf8'));
  expect(Object.keys(window[PAGE_KEY] as object)).toEqual(['configure', 'run', 'elements']);
});
