import type { PageSetup } from '@quipt/page-protocol/internal';
import type { WorkerSetup } from '@quipt/protocol';
import { Browsers } from './launch/browsers';
import { Server } from './server/server';
import { Projects } from './sources/projects';

/** What all the tabs share, and what stays warm from one run to the next. */
export class Session {
  readonly browsers = new Browsers();
  readonly projects = new Projects();
  /** That of the current run. */
  pageSetup!: PageSetup;
  #server: Promise<Server> | undefined;

  /** Readies it for a run, given the files that have changed since the last. */
  async prepare(setup: WorkerSetup, changed: string[]): Promise<void> {
    const { env, platform } = process;
    const { level: colorLevel } = (require('chalk') as typeof import('chalk')).default;
    const { collectCoverage, coverageProvider, headed = false } = setup.globalConfig;
    this.pageSetup = {
      setup,
      process: { cwd: process.cwd(), env: { ...env }, platform },
      colorLevel,
      // V8's coverage finds a module's code by the length of its script, which a map would change.
      offersSourceMaps: headed && !(collectCoverage && coverageProvider === 'v8'),
    };
    this.browsers.forgetFailures();
    await this.projects.prepare(setup, changed);
  }

  server(): Promise<Server> {
    return (this.#server ??= Server.start());
  }

  async close(): Promise<void> {
    await this.browsers.close();
    (await this.#server)?.close();
  }
}
