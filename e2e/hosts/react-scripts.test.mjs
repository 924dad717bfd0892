import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bin } from '../support/project.mjs';
import { bothWays, verdictsOf } from './both-ways.mjs';

const dependencies = {
  '@testing-library/jest-dom': '^5',
  '@testing-library/react': '^14',
  react: '^18',
  'react-dom': '^18',
  'react-scripts': '5.0.1',
};

const { jest, quipt } = await bothWays(
  'cra',
  { dependencies },
  {
    '.env': 'REACT_APP_SHOP=demo',
    'src/setupTests.js': `import '@testing-library/jest-dom';`,
    'src/logo.svg': '<svg />',
    'src/app.css': 'p { color: red }',
    'src/app.module.css': '.big { color: red }',
    'src/price.js': 'export const price = () => 1;',
    'src/app.js': `
    import { useState } from 'react';
    import logo, { ReactComponent as Logo } from './logo.svg';
    import './app.css';
    import styles from './app.module.css';
    export function App() {
      const [count, setCount] = useState(0);
      return <p className={styles.big}><img src={logo} alt="logo" /><Logo />
        <button onClick={() => setCount(count + 1)}>{count}</button></p>;
    }`,
    'src/app.test.js': `
    import { fireEvent, render, screen } from '@testing-library/react';
    import { App } from './app';
    import { price } from './price';
    jest.mock('./price', () => ({ price: jest.fn(() => 2) }));
    test('renders assets', () => {
      render(<App />);
      expect(screen.getByAltText('logo')).toHaveAttribute('src', 'logo.svg');
      expect(screen.getByAltText('logo').parentNode).toHaveClass('big');
    });
    test('clicks', () => {
      render(<App />);
      fireEvent.click(screen.getByRole('button'));
      expect(screen.getByRole('button')).toHaveTextContent('1');
    });
    test('resets mocks', () => expect(price()).toBeUndefined());
    test('reads .env', () => expect(process.env.REACT_APP_SHOP).toBe('demo'));
    test('has fetch', () => expect(typeof fetch).toBe('function'));
    test('fakes timers', () => {
      jest.useFakeTimers('modern');
      const fire = jest.fn();
      setTimeout(fire, 1000);
      jest.runAllTimers();
      expect(fire).toBeCalled();
    });
    test('fakes timers in the legacy way', () => {
      jest.useFakeTimers('legacy');
      setTimeout(() => {}, 1);
      expect(setTimeout).toHaveBeenCalledTimes(1);
    });
    test('keeps the snapshot format', () => expect({ list: [] }).toMatchInlineSnapshot(\`
      Object {
        "list": Array [],
      }
    \`));`,
    'src/red.test.js': `test('fails', () => expect(1).toBe(2));`,
  },
);

const SCRIPT = 'node_modules/react-scripts/bin/react-scripts.js';
const expected = await verdictsOf(jest, SCRIPT, ['test'], { CI: 'true' });

test('react-scripts test gives what it gives with Jest', async () => {
  assert.equal(expected.tests.filter((each) => each.endsWith('failed')).length, 2);
  assert.deepEqual(await verdictsOf(quipt, SCRIPT, ['test'], { CI: 'true' }), expected);
});

test('so does its coverage', async () => {
  const args = ['test', 'app', '--coverage', '--coverageReporters=json-summary'];
  const totals = [];
  for (const place of [jest, quipt]) {
    const { code, output } = await place.run(SCRIPT, args, { CI: 'true' });
    assert.equal(code, 0, output);
    const { lines, statements, functions } = place.json('coverage/coverage-summary.json').total;
    totals.push({ lines, statements, functions });
  }
  assert.deepEqual(totals[1], totals[0]);
});

test('a bare quipt finds the config of react-scripts, and compares with it', async () => {
  assert.deepEqual(await verdictsOf(jest, bin, []), expected);
  const { code, output } = await jest.run(bin, ['--compareWithJest']);
  assert.equal(code, 0, output);
});
