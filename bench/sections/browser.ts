import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ratio, seconds, table } from '../format';
import { installPeers } from '../home';
import { inTurns, measure, timing } from '../measure';
import { describeRunner, quipt, vitest } from '../runners';
import { generate, writeFiles, type Workload } from '../workloads/generate';
import type { Section } from './section';

const PROGRAMS = ['chromium', 'chromium-browser', 'google-chrome'];

/** Vitest gets the flags by which Quipt keeps the browser off the network and the graphics card. */
const FLAGS = [
  ...['--disable-background-networking', '--disable-component-update', '--disable-gpu'],
  ...['--disable-quic', '--disable-sync', '--no-first-run'],
];

function findBrowser(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = PROGRAMS.flatMap((name) => folders.map((each) => join(each, name))).find(
    existsSync,
  );
  if (found) return found;
  throw new Error(`The section "browser" needs one of these on PATH: ${PROGRAMS.join(', ')}.`);
}

const vitestConfig = (executablePath: string): string => `
import { playwright } from '@vitest/browser-playwright';

const provider = playwright({ launchOptions: ${JSON.stringify({ executablePath, args: FLAGS })} });
const browser = { enabled: true, headless: true, provider, instances: [{ browser: 'chromium' }] };

export default {
  cacheDir: '.cache',
  // Or Vite finds these only in the first run, and starts that again.
  optimizeDeps: { include: ['react', 'react/jsx-dev-runtime', '@testing-library/react'] },
  test: { globals: true, browser },
};
`;

/** The `dom` workload, with its tests as they are and a config for the browser. */
function inBrowser(name: string, scale = 1): Workload {
  const workload = generate('dom', scale, `browser-${name}`);
  const executablePath = findBrowser();
  const manifest = JSON.parse(readFileSync(join(workload.dir, 'package.json'), 'utf8')) as {
    jest: object;
  };
  Object.assign(manifest.jest, {
    testEnvironment: 'browser',
    testEnvironmentOptions: { executablePath },
  });
  writeFiles(workload.dir, [
    ['package.json', JSON.stringify(manifest)],
    ['vitest.config.mjs', vitestConfig(executablePath)],
  ]);
  return workload;
}

/** The peak of a cold run, which needs the most, over the host and all of the browser's processes. */
const peakMemory = async (scale: number): Promise<number> =>
  (await measure(quipt, inBrowser('memory', scale))).megabytes;

/** Quipt against Vitest's browser mode, and its memory as the number of files grows. */
export const browser: Section = async () => {
  installPeers(['vitest', '@vitest/browser-playwright', 'playwright']);
  const contenders = [timing(quipt, inBrowser('quipt')), timing(vitest, inBrowser('vitest'))];
  const row = (title: string, [ours = NaN, theirs = NaN]: number[]): string[] => [
    title,
    seconds(ours),
    `${seconds(theirs)} (${ratio(theirs / ours)})`,
  ];
  const cold = row('Cold', await inTurns(contenders, 1));
  const warm = row('Warm', await inTurns(contenders));
  const [before, after] = [await peakMemory(1), await peakMemory(10)];
  return {
    markdown: [
      table(['dom, in Chromium', quipt.name, describeRunner(vitest)], [warm, cold]),
      table(
        ['Peak MB of all processes', '40 files', '400 files', 'Factor'],
        [[quipt.name, before.toFixed(0), after.toFixed(0), ratio(after / before)]],
      ),
    ].join('\n\n'),
  };
};
