import type { Context } from 'node:vm';
import { SharedObjects } from '@quipt/isolation/internal';
import { BaseEnvironment, type World } from '../base-environment';
import type { EnvironmentConfig, EnvironmentContext } from '../types';
import { createDom } from './create-dom';
import type { Dom, JsdomModule } from './jsdom-api';
import { loadedAs, projectJsdom } from './load-jsdom';
import { lendWebGlobals } from './missing-globals';
import { raiseUncaughtErrors } from './uncaught-errors';

/** A fresh jsdom window. */
export class JSDOMEnvironment extends BaseEnvironment {
  /** The `JSDOM` instance; null after teardown. */
  dom: Dom | null;
  readonly #saveCache: (() => void) | undefined;

  /** Uses the project's jsdom, unless a subclass passes another. */
  constructor(config: EnvironmentConfig, context?: Partial<EnvironmentContext>, own?: JsdomModule) {
    const options = config.projectConfig.testEnvironmentOptions ?? {};
    const loaded = own ? loadedAs(own) : projectJsdom(config.projectConfig);
    // Projects that share a jsdom may differ in this.
    loaded?.setQuick(config.projectConfig.quickJsdom ?? true);
    const jsdom = own ?? (loaded?.exports as JsdomModule);
    const dom = createDom(jsdom, options, context?.console ?? console);
    super(config, context, createDomWorld(dom, options));
    this.dom = dom;
    this.#saveCache = loaded?.saveCache;
  }

  getVmContext(): Context | null {
    return this.dom?.getInternalVMContext() ?? null;
  }

  override async teardown(): Promise<void> {
    this.dom = null;
    await super.teardown();
    this.#saveCache?.();
  }
}

function createDomWorld({ window }: Dom, options: Record<string, unknown>): World {
  const shared = new SharedObjects();
  shared.watch((window.Buffer = Buffer));
  if (options.nodeGlobals) lendWebGlobals(window, shared);
  const stopRaising = raiseUncaughtErrors(window);
  // Taken now, because tests replace it.
  const close = window.close.bind(window);

  return {
    global: window,
    shared,
    exportConditions: ['browser'],
    timerConfig: { idToRef: (id) => id, refToId: (ref) => ref as number },
    close() {
      stopRaising();
      close();
    },
  };
}
