import { join, relative } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import type { ScreenshotRequest } from '@quipt/page-protocol/internal';
import type { FailedScreenshot, FileOutcome, GlobalConfig } from '@quipt/protocol';
import type { PlannedTest, WorkerEvent } from '@quipt/protocol';
import type { Album } from '@quipt/screenshot/internal';
import { plainly, type Actions } from './actions';

type Package = typeof import('@quipt/screenshot/internal');

const STILL = { animations: 'disabled', caret: 'hide', scale: 'css' } as const;
const NO_COUNTS = { added: 0, matched: 0, unmatched: 0, updated: 0, unchecked: 0 };

const nameOf = ({ ancestorTitles, title }: PlannedTest): string =>
  [...ancestorTitles, title].join(' ');

/** The frame ends where the viewport does, and the rest of the picture would be blank. */
async function checkFits(locator: Locator, page: Page): Promise<void> {
  const [box, viewport] = [await locator.boundingBox(), page.viewportSize()];
  if (!box || !viewport || (box.width <= viewport.width && box.height <= viewport.height)) return;
  throw new Error(
    `The element is ${box.width} × ${box.height} px, which a viewport of ${viewport.width} × ` +
      `${viewport.height} px cannot show. Make that larger with page.setViewportSize().`,
  );
}

/** The screenshots of one test file's run: takes them, and adds them to its events. */
export class Screenshots {
  readonly #album: Album;
  readonly #failures = new Map<string, FailedScreenshot[]>();
  #plan: PlannedTest[] = [];
  /** The tests, by index, that are known to have reached all of their screenshots. */
  readonly #passed = new Set<number>();

  constructor(
    private readonly page: Page,
    private readonly actions: Actions,
    testPath: string,
    private readonly config: GlobalConfig,
  ) {
    const { Album } = require('@quipt/screenshot/internal') as Package;
    const { rootDir, updateSnapshot } = config;
    const browser = page.context().browser()?.browserType().name() ?? 'browser';
    const fromRoot = relative(rootDir, testPath).replaceAll('..', '_');
    this.#album = new Album(testPath, {
      updateSnapshot,
      variant: `${browser}-${process.platform}`,
      failuresFolder: join(rootDir, '.quipt', 'screenshots', fromRoot),
    });
  }

  /** Gives why a screenshot does not match, or null if it does. */
  async match({ target, options, ...request }: ScreenshotRequest): Promise<string | null> {
    const { mask, timeout = request.timeout, ...tolerance } = options;
    const { page, actions } = this;
    page.setDefaultTimeout(timeout as number);
    const locator = await actions.locate(target);
    const settings = { ...STILL, mask: (await actions.revive(mask)) as Locator[] | undefined };
    async function take(): Promise<Buffer> {
      if (locator) await checkFits(locator, page);
      return (locator ?? page).screenshot(settings);
    }

    const failure = await this.#album.match({
      ...request,
      timeout: timeout as number,
      tolerance,
      take: () => take().catch((error) => Promise.reject(plainly(error))),
    });
    if (!failure) return null;
    const { message, ...pictures } = failure;
    const earlier = this.#failures.get(request.testName) ?? [];
    this.#failures.set(request.testName, [
      ...earlier.filter(({ name }) => name !== pictures.name),
      pictures,
    ]);
    return message;
  }

  /** Follows the tests, and gives a failed one its pictures. */
  note(event: WorkerEvent): void {
    if (event.type === 'plan') this.#plan = event.tests;
    if (event.type !== 'test-pass' && event.type !== 'test-end') return;
    const test = this.#plan[event.index];
    const hasPassed = event.type === 'test-pass' || event.outcome.status === 'passed';
    if (hasPassed && !test?.failing) this.#passed.add(event.index);
    else this.#passed.delete(event.index);
    const failures = test && this.#failures.get(nameOf(test));
    if (failures && !hasPassed) event.outcome.screenshots = failures;
  }

  /** Counts the pictures among the file's snapshots. */
  finish(outcome: FileOutcome): void {
    if (this.config.collectTests) return;
    const excused = this.#plan.filter((_, index) => !this.#passed.has(index)).map(nameOf);
    const { obsolete, ...counts } = this.#album.finish({ complete: !outcome.error, excused });
    const sum = (outcome.snapshot ??= { ...NO_COUNTS, fileDeleted: false, uncheckedKeys: [] });
    for (const [key, count] of Object.entries(counts)) sum[key as keyof typeof counts] += count;
    sum.unchecked += obsolete.length;
    sum.uncheckedKeys.push(...obsolete);
  }
}
