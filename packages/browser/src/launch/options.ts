import type { BrowserContextOptions, LaunchOptions } from 'playwright-core';
import { UsageError } from '@quipt/protocol';

const BROWSERS = ['chrome', 'chromium', 'msedge', 'firefox', 'webkit'] as const;
export type BrowserName = (typeof BROWSERS)[number];

/** jsdom's, so that a test which reads `innerWidth` sees the same. */
const DEFAULT_VIEWPORT = { width: 1024, height: 768 };

/** Which browser to start, and how. Without a name, it is any Chromium that is installed. */
export interface Launch {
  name: BrowserName | undefined;
  options: LaunchOptions;
}

export interface BrowserOptions {
  launch: Launch;
  context: BrowserContextOptions;
  conditions: string[];
}

type Rule = [expected: string, accepts: (value: unknown) => boolean];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isSize = (value: unknown): boolean => Number.isInteger(value) && Number(value) > 0;
const TEXT: Rule = ['a string', (value) => typeof value === 'string'];

const RULES: Record<string, Rule> = {
  browser: [`one of ${BROWSERS.join(', ')}`, (value) => BROWSERS.includes(value as BrowserName)],
  executablePath: TEXT,
  launchOptions: ['an object', isObject],
  contextOptions: ['an object', isObject],
  viewport: [
    'like { "width": 1024, "height": 768 }',
    (value) => isObject(value) && isSize(value.width) && isSize(value.height),
  ],
  userAgent: TEXT,
  html: TEXT,
  url: ['a URL', (value) => typeof value === 'string' && URL.canParse(value, 'http://localhost')],
  customExportConditions: [
    'an array of strings',
    (value) => Array.isArray(value) && value.every((each) => typeof each === 'string'),
  ],
};

interface Checked extends Pick<BrowserContextOptions, 'userAgent' | 'viewport'> {
  browser?: BrowserName;
  executablePath?: string;
  customExportConditions?: string[];
  launchOptions?: LaunchOptions;
  contextOptions?: BrowserContextOptions;
}

/** Checks `testEnvironmentOptions`. Unknown ones pass, since jsdom's files may share them. */
export function readOptions(given: Record<string, unknown>, isHeaded = false): BrowserOptions {
  for (const [key, [expected, accepts]] of Object.entries(RULES)) {
    if (given[key] === undefined || accepts(given[key])) continue;
    throw new UsageError(
      `testEnvironmentOptions.${key} must be ${expected}, but is ${JSON.stringify(given[key])}.`,
    );
  }
  const { browser, executablePath, launchOptions, contextOptions } = given as Checked;
  const { userAgent, viewport = DEFAULT_VIEWPORT } = given as Checked;
  return {
    launch: {
      name: browser,
      options: { executablePath, ...launchOptions, ...(isHeaded && { headless: false }) },
    },
    context: { userAgent, viewport, ...contextOptions },
    conditions: (given as Checked).customExportConditions ?? ['browser'],
  };
}
