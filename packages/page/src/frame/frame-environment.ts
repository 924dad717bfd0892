import type { EnvironmentConfig, TestEnvironment, TestGlobal } from '@quipt/environment';
import { acceptHostInstances, raiseUncaughtErrors } from '@quipt/environment/internal';
import { ModuleMocker } from '@quipt/mock';
import { LegacyFakeTimers, ModernFakeTimers } from '@quipt/timers';
import { reportLoss } from '../host/sink';
import { Buffer } from '../node/buffer';
import { nextTurn } from '../replacements/isolation';
import { keepListening, raiseRejections, refuseDialogs } from './guards';
import { refuseNavigation, refuseSubmitCalls, refuseSubmitEvents } from './navigation';
import { writeDocument, type Frame } from './open-frame';
import { interceptSyntaxErrors } from './scripts';
import { mapFrameStacks } from './stacks';
import { createTestProcess } from './test-process';

const PLAIN_HANDLES = { idToRef: (id: number) => id, refToId: (ref: unknown) => ref as number };

/** The window of a fresh frame, with what a test finds under jsdom besides. */
export class FrameEnvironment implements TestEnvironment {
  readonly global: TestGlobal;
  readonly moduleMocker: ModuleMocker;
  fakeTimers: LegacyFakeTimers | null;
  fakeTimersModern: ModernFakeTimers | null;
  readonly #conditions: string[];
  #frame: Frame | undefined;

  constructor({ projectConfig: config }: EnvironmentConfig, frame: Frame) {
    const { window } = (this.#frame = frame);
    const global = (this.global = window as unknown as TestGlobal);
    const options = config.testEnvironmentOptions ?? {};
    this.#conditions = (options.customExportConditions ?? ['browser']) as string[];

    const { html = '<!DOCTYPE html>', url = '/' } = options as { html?: string; url?: string };
    writeDocument(window, html, url);
    const process = createTestProcess(window);
    // With `parent`, code that asks whether it is framed finds that it is not.
    Object.assign(global, { Buffer, global, parent: global, process });
    Object.assign(global, window.structuredClone(config.globals));
    acceptHostInstances(global);
    mapFrameStacks(window);
    keepListening(window, () => {
      interceptSyntaxErrors(window);
      raiseRejections(window);
      refuseSubmitEvents(window);
      raiseUncaughtErrors(window as never);
      window.addEventListener(
        'pagehide',
        ({ isTrusted }) => isTrusted && this.#frame && reportLoss(),
      );
    });
    refuseDialogs(window);
    refuseNavigation(window);
    refuseSubmitCalls(window);

    const moduleMocker = (this.moduleMocker = new ModuleMocker(global));
    this.fakeTimers = new LegacyFakeTimers({ global, moduleMocker, timerConfig: PLAIN_HANDLES });
    this.fakeTimersModern = new ModernFakeTimers({ global, config });
  }

  getVmContext(): object | null {
    return this.#frame?.window ?? null;
  }

  exportConditions(): string[] {
    return this.#conditions;
  }

  /** A browser reports a rejection in a task of its own, which closing the frame would drop. */
  async lastTimers(): Promise<void> {
    await nextTurn();
    await nextTurn();
  }

  /** The `html` option may name scripts and style sheets. */
  async setup(): Promise<void> {
    const window = this.#frame?.window;
    if (window?.document.readyState === 'complete') return;
    await new Promise((resolve) => window?.addEventListener('load', resolve, { once: true }));
  }

  teardown(): Promise<void> {
    try {
      // Spies on what frames share, such as `Buffer`, would outlast this one.
      this.moduleMocker.restoreAllMocks();
    } catch {
      // A test has frozen what it spied on.
    }
    const frame = this.#frame;
    this.#frame = undefined;
    frame?.close();
    this.fakeTimers = this.fakeTimersModern = null;
    return Promise.resolve();
  }
}
