import type { Browser, BrowserContextOptions, CDPSession, Page } from 'playwright-core';
import { BASE_PATH, EVENTS_MARK, fromText, LOSS_MARK } from '@quipt/page-protocol/internal';
import { LINE_BINDING, PAGE_KEY, SCRIPT_PATH, toText } from '@quipt/page-protocol/internal';
import type { PageEntry, PageSetup } from '@quipt/page-protocol/internal';
import { UsageError, type FileOutcome, type GlobalConfig, type WorkerEvent } from '@quipt/protocol';
import { scriptReply, TOP_PAGE } from '../server/documents';
import type { Admission, Server, Site } from '../server/server';
import type { Project } from '../sources/project';
import { ReadAhead } from '../sources/read-ahead';
import { Visit, type Assignment } from './visit';

/** The page can run nothing more. The message starts a sentence that a place will end. */
export class TabLost extends Error {}

const NAVIGATED = 'The page was left for another';

/** A page has inputs that the host cannot see, such as the browser itself and its fonts. */
const UNRECORDED = { fresh: [], firstFresh: 0, used: [], obstacle: 'it runs in a browser' };

/** Runs in the top page. */
function callEntry([key, name, text]: [string, 'configure' | 'run', string]): void {
  (Reflect.get(globalThis, key) as PageEntry)[name](text);
}

/** A page with storage of its own, in which test files run one after another. */
export class Tab {
  readonly #admission: Admission;
  readonly #viewport: ReturnType<Page['viewportSize']>;
  readonly #readAhead = new Map<Project, ReadAhead>();
  #loss: TabLost | undefined;
  #setup: PageSetup | undefined;
  #running: { visit: Visit; end(outcome: FileOutcome): void; fail(error: Error): void } | undefined;
  #isCounting = false;
  /** Whether a test has loaded a page of another origin, whose storage we cannot empty. */
  #hasStrayed = false;

  private constructor(
    private readonly page: Page,
    /** Only Chromium has one. */
    private readonly devTools: CDPSession | undefined,
    server: Server,
  ) {
    this.#viewport = page.viewportSize();
    this.#admission = server.admit(this.#site);
  }

  static async open(browser: Browser, server: Server, options: BrowserContextOptions) {
    const context = await browser.newContext(options);
    try {
      const page = await context.newPage();
      const isChromium = browser.browserType().name() === 'chromium';
      const tab = new Tab(page, isChromium ? await context.newCDPSession(page) : undefined, server);
      await tab.#load();
      return tab;
    } catch (error) {
      await context.close();
      throw error;
    }
  }

  get isLost(): boolean {
    return this.#loss !== undefined;
  }

  async run(assignment: Assignment): Promise<FileOutcome> {
    const { pageSetup, project, workerId } = assignment;
    if (pageSetup !== this.#setup) await this.#configure(pageSetup, workerId);
    const readAhead = this.#readAhead.get(project) ?? new ReadAhead(project);
    this.#readAhead.set(project, readAhead);

    const visit = new Visit(this.page, assignment, readAhead, () => this.#takeCounts());
    const job = JSON.stringify(visit.describe());
    const outcome = await new Promise<FileOutcome>((end, fail) => {
      this.#running = { visit, end, fail };
      this.#call('run', job).catch(fail);
    }).finally(() => (this.#running = undefined));
    visit.screenshots.finish(outcome);
    if (pageSetup.setup.recording) outcome.trace = UNRECORDED;
    await this.#weigh(outcome, pageSetup.setup.globalConfig);
    outcome.retire ||= !(await this.#tidy(visit).catch(() => false));
    return outcome;
  }

  async close(): Promise<void> {
    this.#admission.revoke();
    // It may have gone with its browser.
    await this.page
      .context()
      .close()
      .catch(() => undefined);
  }

  readonly #site: Site = (path, body) => {
    if (path === BASE_PATH) return TOP_PAGE;
    return path === SCRIPT_PATH ? scriptReply() : this.#running?.visit.serve(path, body);
  };

  async #load(): Promise<void> {
    const { page } = this;
    const { cookie, origin } = this.#admission;
    await page.context().addCookies([cookie]);
    await page.goto(origin + BASE_PATH, { timeout: 0 });
    // Or `history.back()` would lead to the blank page that the tab began with.
    await this.devTools?.send('Page.resetNavigationHistory');
    await this.#listen();
    page.on('crash', () => this.#lose('The page crashed'));
    page.on('close', () => this.#lose('The browser closed the page'));
    // The page refuses the test's own dialogs, so this is one of a frame that the test has made.
    page.on('dialog', (dialog) => {
      this.#lose(`A frame opened a dialog, ${dialog.type()}(${JSON.stringify(dialog.message())}),`);
      dialog.dismiss().catch(() => undefined);
    });
    page.on('domcontentloaded', () => this.#lose(NAVIGATED));
    page.on('framenavigated', (frame) => {
      this.#hasStrayed ||= frame.url().startsWith('http') && new URL(frame.url()).origin !== origin;
    });
  }

  async #listen(): Promise<void> {
    const { devTools, page } = this;
    if (!devTools) {
      page.on('console', (message) => message.type() === 'debug' && this.#hear(message.text()));
      return;
    }
    devTools.on('Runtime.bindingCalled', ({ payload }) => this.#hear(payload));
    await devTools.send('Runtime.addBinding', { name: LINE_BINDING });
  }

  async #configure(pageSetup: PageSetup, workerId: number): Promise<void> {
    const { collectCoverage, coverageProvider } = pageSetup.setup.globalConfig;
    if (collectCoverage && coverageProvider === 'v8') await this.#startCounting();
    const ids = { JEST_WORKER_ID: String(workerId), QUIPT_WORKER_ID: String(workerId) };
    const process = { ...pageSetup.process, env: { ...pageSetup.process.env, ...ids } };
    await this.#call('configure', toText({ ...pageSetup, process }));
    this.#readAhead.clear();
    this.#setup = pageSetup;
  }

  async #call(name: 'configure' | 'run', text: string): Promise<void> {
    try {
      await this.page.evaluate(callEntry, [PAGE_KEY, name, text] as Parameters<
        typeof callEntry
      >[0]);
    } catch (error) {
      throw this.#loss ?? error;
    }
  }

  #hear(line: string): void {
    if (line === LOSS_MARK) return this.#lose(NAVIGATED);
    const running = this.#running;
    if (!running || !line.startsWith(EVENTS_MARK)) return;
    try {
      for (const event of fromText<WorkerEvent[]>(line.slice(EVENTS_MARK.length))) {
        if (event.type === 'file-end') return running.end(event.outcome);
        running.visit.screenshots.note(event);
        running.visit.assignment.emit(event);
      }
    } catch (error) {
      running.fail(error as Error);
    }
  }

  #lose(what: string): void {
    this.#loss ??= new TabLost(what);
    this.#running?.fail(this.#loss);
  }

  async #weigh(outcome: FileOutcome, config: GlobalConfig): Promise<void> {
    const { logHeapUsage, workerIdleMemoryLimit: limit = Infinity } = config;
    if (!this.devTools || (!logHeapUsage && limit === Infinity)) return;
    const { usedSize } = await this.devTools.send('Runtime.getHeapUsage');
    if (logHeapUsage) outcome.memoryUsage = usedSize;
    outcome.retire ||= usedSize > limit;
  }

  /** Takes back what a file has done outside its frame, and says whether that was all. */
  async #tidy({ actions }: Visit): Promise<boolean> {
    const context = this.page.context();
    if (this.#hasStrayed || context.pages().length > 1) return false;
    const [isUndone, cookies] = await Promise.all([
      actions.undo(this.#viewport),
      context.cookies(),
      this.devTools?.send('Page.resetNavigationHistory'),
    ]);
    if (cookies.length > 1) {
      await context.clearCookies();
      await context.addCookies([this.#admission.cookie]);
    }
    return isUndone;
  }

  async #startCounting(): Promise<void> {
    if (!this.devTools) {
      throw new UsageError('Only Chromium has V8\'s coverage. Set coverageProvider to "babel".');
    }
    if (this.#isCounting) return;
    this.#isCounting = true;
    await this.devTools.send('Profiler.enable');
    await this.devTools.send('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  }

  async #takeCounts(): Promise<object[]> {
    const { result = [] } = (await this.devTools?.send('Profiler.takePreciseCoverage')) ?? {};
    return result.filter(({ url }) => url.startsWith('file:') && !url.includes('/node_modules/'));
  }
}
