import type { MatcherContext } from '@quipt/expect';
import { toText, type ScreenshotRequest } from '@quipt/page-protocol/internal';
import { currentWindow } from '../frame/open-frame';
import { askDriver } from '../host/ask';
import { sleep } from '../replacements/isolation';
import { patience } from './patience';
import { portable, targetOf } from './targets';

const testIds = new WeakMap<object, number>();
let lastTestId = 0;

function idOf(test: object): number {
  if (!testIds.has(test)) testIds.set(test, ++lastTestId);
  return testIds.get(test) as number;
}

/** Two pictures in a row can be the same only because an image or a font has not yet come. */
function whenLoaded(timeout: number): Promise<unknown> {
  const { fonts, images = [] } = currentWindow()?.document ?? {};
  const due = Array.from(images).filter(({ complete, loading }) => !complete && loading !== 'lazy');
  const loads = [Promise.resolve(fonts?.ready), ...due.map((image) => image.decode())];
  return Promise.race([Promise.allSettled(loads), sleep(timeout / 2)]);
}

export function toMatchScreenshot(this: MatcherContext, received: unknown, ...args: unknown[]) {
  const { currentTestName = '', isNot, promise, testFailing = false, utils } = this;
  const hint = typeof args[0] === 'string' ? (args.shift() as string) : undefined;
  const heading = utils.matcherHint('toMatchScreenshot', undefined, '', { isNot, promise });
  const misuse = (rule: string, detail?: string): Error =>
    new Error(utils.matcherErrorMessage(heading, rule, detail));

  const target = targetOf(received);
  const test = this.currentTestIdentity?.() as { invocations: number } | undefined;
  if (isNot) throw misuse('Snapshot matchers cannot be used with not');
  if (!test) throw misuse('A screenshot can be taken only while a test runs');
  if (!target) {
    const detail = utils.printWithType('Received', received, utils.printReceived);
    throw misuse('received value must be an element, a locator or the page', detail);
  }
  if ((received as Partial<Node>).isConnected === false) {
    throw misuse('received element must be in the document');
  }
  const request: ScreenshotRequest = {
    target,
    timeout: patience(),
    testName: currentTestName,
    testId: idOf(test),
    attempt: test.invocations,
    hint,
    testFailing,
    options: portable(args[0] ?? {}) as ScreenshotRequest['options'],
  };
  const verdict = whenLoaded(request.timeout).then(() =>
    askDriver('matchScreenshot', toText(request)),
  );
  return verdict.then((reason) => ({
    pass: reason === null,
    message: () => `${heading}\n\n${reason}`,
  }));
}
