import type { EnvironmentClass, EnvironmentConfig } from '@quipt/environment';
import { BROWSER_MODULE, type PageJob } from '@quipt/page-protocol/internal';
import type { ProjectConfig } from '@quipt/protocol';
import type { FileProject } from '@quipt/runner/internal';
import { createModuleCache, type ModuleCache } from '@quipt/runtime';
import { createPage } from '../driver/create-page';
import { toMatchScreenshot } from '../driver/to-match-screenshot';
import { FrameEnvironment } from '../frame/frame-environment';
import { openFrame } from '../frame/open-frame';
import { knowAnswers } from '../host/ask';
import { resolver, transformer } from '../host/sources';

/** What a page keeps warm for one project, from one test file to the next. */
export class PageProject {
  readonly modules: ModuleCache;
  readonly #answers = new Map<string, unknown>();

  constructor(readonly config: ProjectConfig) {
    this.modules = createModuleCache({
      config: { ...config, nodeConditions: false },
      resolver,
      transformer,
    });
  }

  /** Turns the page to this project, and gives what one file's run asks of it. */
  begin({ ahead, snapshotPath }: PageJob): FileProject {
    knowAnswers(this.#answers, ahead);
    const api = Object.defineProperty({ page: createPage() }, '__esModule', { value: true });
    return {
      config: this.config,
      modules: this.modules,
      snapshotResolver: { resolveSnapshotPath: () => snapshotPath },
      extras: { matchers: { toMatchScreenshot }, modules: { [BROWSER_MODULE]: () => api } },
      async environment(): Promise<EnvironmentClass> {
        const frame = await openFrame();
        return class extends FrameEnvironment {
          constructor(config: EnvironmentConfig) {
            super(config, frame);
          }
        };
      },
    };
  }
}
