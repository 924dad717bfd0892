import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PAGE_KEY, SELECTOR_ENGINE } from '@quipt/page-protocol/internal';
import { UsageError } from '@quipt/protocol';

export type Playwright = typeof import('playwright-core');

/** It runs in the test's frame, where a selector is an index into the top page's list. */
const ENGINE = `({
  query(root, index) { return this.queryAll(root, index)[0] ?? null; },
  queryAll: (root, index) => [top.${PAGE_KEY}.elements[index]].filter((each) => each?.isConnected),
})`;

const prepared = new Map<string, Promise<Playwright>>();

function pathOfPeer(rootDir: string): string {
  for (const from of [join(rootDir, '_'), __filename]) {
    try {
      return createRequire(from).resolve('playwright-core');
    } catch {
      // The next place may have it.
    }
  }
  throw new UsageError(
    'Tests in a browser need the package playwright-core, which is not installed. Run:\n\n' +
      '  npm install --save-dev playwright-core',
  );
}

async function prepare(path: string): Promise<Playwright> {
  const playwright = require(path) as Playwright;
  await playwright.selectors.register(SELECTOR_ENGINE, ENGINE);
  return playwright;
}

/** The project's `playwright-core`, or else the one beside Quipt. */
export function loadPlaywright(rootDir: string): Promise<Playwright> {
  const path = pathOfPeer(rootDir);
  const playwright = prepared.get(path) ?? prepare(path);
  prepared.set(path, playwright);
  return playwright;
}
