import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Browser, BrowserType } from 'playwright-core';
import { UsageError } from '@quipt/protocol';
import { findChromium, isProgram } from './find-browser';
import { chromiumFlags } from './flags';
import type { Launch } from './options';
import { loadPlaywright } from './playwright';

function programOf({ name, options }: Launch, type: BrowserType, rootDir: string) {
  if (options.executablePath !== undefined) {
    const path = resolve(rootDir, options.executablePath.replace('<rootDir>', rootDir));
    if (isProgram(path)) return path;
    throw new UsageError(`testEnvironmentOptions.executablePath names no program: ${path}`);
  }
  if (options.channel) return undefined;
  const installed = name === 'firefox' || name === 'webkit' ? undefined : findChromium(name);
  if (installed) return installed;
  // Playwright knows best where it keeps its own.
  if (name !== 'chrome' && name !== 'msedge' && isProgram(type.executablePath())) return undefined;
  const lack = name ? `The browser "${name}" is not` : 'None of Chrome, Chromium and Edge is';
  throw new UsageError(
    `${lack} installed. Name its program in testEnvironmentOptions.executablePath, or run:\n\n` +
      `  npx playwright-core install ${name ?? 'chromium'}`,
  );
}

/** Starts a browser. It holds a pipe to this process, and exits when that closes. */
export async function launchBrowser(launch: Launch, rootDir: string): Promise<Browser> {
  const { name, options } = launch;
  const playwright = await loadPlaywright(rootDir);
  const type = name === 'firefox' || name === 'webkit' ? playwright[name] : playwright.chromium;
  const executablePath = programOf(launch, type, rootDir);
  try {
    return await type.launch({
      ...options,
      executablePath,
      args: type === playwright.chromium ? chromiumFlags(options) : options.args,
      // The host answers for signals, and prints what has run before it exits.
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  } catch (error) {
    const [reason] = stripVTControlCharacters((error as Error).message).split('\nCall log:');
    throw new UsageError(`The browser did not start.\n\n${reason?.trim()}`);
  }
}
