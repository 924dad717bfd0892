import { createSession, type Session, type SessionOptions } from '@quipt/core';
import type { GlobalConfig, RunConfig, RunResult } from '@quipt/protocol';
import { relative } from 'node:path';
import { choose, withChoices, type Choices } from './choices';
import { ChangeLog } from './files/change-log';
import { Roles } from './files/roles';
import { Triage } from './files/triage';
import { Menu, type Controls } from './menu';
import type { ConfigUpdate, WatchPlugin } from './plugins/api';
import { Hooks } from './plugins/hooks';
import { fileNames, PatternPrompt, testNames } from './plugins/pattern-prompt';
import { Review } from './plugins/review';
import { updateSnapshots } from './plugins/update-snapshots';
import { RunQueue } from './run-queue';
import { yellow } from './terminal/style';
import type { Terminal } from './terminal/terminal';

const passedOverNote = (name: string) =>
  `\n${yellow(`${name} keeps changing during runs, so that starts no new one. If you saved it, press Enter.`)}\n`;

/** A config that is ready to be watched. */
export interface Setup extends RunConfig, SessionOptions {
  configFiles: string[];
  plugins: WatchPlugin[];
  /** Shown again above the first run, since clearing the screen has wiped them out. */
  warnings?: string[];
}

export interface Owner {
  terminal: Terminal;
  choices: Choices;
  /** Reads the config again and, unless that throws, goes on with another watcher. */
  reload(): Promise<void>;
  quit(): void;
}

/** Watch mode for one version of the config: its workers, its plugins and its files. */
export class Watcher implements Controls {
  readonly menu: Menu;
  readonly #session: Session;
  readonly #roles: Roles;
  readonly #triage: Triage;
  readonly #hooks = new Hooks();
  readonly #queue = new RunQueue((error) => this.#showError(error));
  /** The tests of the changes that no run has yet seen through. They go first. */
  readonly #related = new Set<string>();
  readonly #passedOver = new Set<string>();
  #lastResult: RunResult | undefined;
  #isTesting = false;
  #isOutdated = false;
  #isClosed = false;
  #changes: ChangeLog | undefined;

  constructor(
    private readonly setup: Setup,
    private readonly owner: Owner,
  ) {
    const { terminal } = owner;
    const prompts = [fileNames, testNames].map((subject) => new PatternPrompt(subject, terminal));
    const plugins: WatchPlugin[] = [
      ...prompts,
      updateSnapshots(),
      new Review(terminal),
      ...setup.plugins,
    ];
    for (const plugin of plugins) plugin.apply?.(this.#hooks.subscriber);
    this.menu = new Menu(
      plugins,
      this,
      terminal,
      setup.globalConfig.watchAll ? 'watchAll' : 'watch',
    );
    this.#session = createSession(
      { globalConfig: setup.globalConfig, projects: setup.projects },
      { spare: setup.spare },
    );
    this.#roles = new Roles(setup, setup.configFiles);
    this.#triage = new Triage(this.#session, this.#roles, {
      rerun: (related) => {
        for (const path of related) this.#related.add(path);
        this.#announceFiles();
        this.menu.runUnlessPrompting();
      },
      reload: () => {
        this.#isOutdated = true;
        this.menu.runUnlessPrompting();
      },
      passOver: (path) => {
        if (!this.#passedOver.has(path))
          terminal.write(passedOverNote(relative(setup.globalConfig.rootDir, path)));
        this.#passedOver.add(path);
      },
    });
  }

  get config(): GlobalConfig {
    return withChoices(this.setup.globalConfig, this.owner.choices);
  }

  get isRunning(): boolean {
    return this.#isTesting || this.#queue.hasWaiting;
  }

  /** Listens before it runs, so that no save falls between the two. */
  start(): void {
    const onError = (error: unknown) => this.#showError(error);
    this.#changes = new ChangeLog(this.#roles.watched, {
      onChanges: (changes) => void this.#triage.accept(changes).catch(onError),
      onError,
    });
    this.#announceFiles();
    this.run();
  }

  run(update: ConfigUpdate = {}): void {
    if (this.#isClosed) return;
    this.owner.choices = choose(this.owner.choices, update);
    const { updateSnapshot = this.config.updateSnapshot } = update;
    this.#queue.replace(async (signal) => {
      this.owner.terminal.clear();
      this.#catchUp();
      await (this.#isOutdated
        ? this.#reload()
        : this.#test({ ...this.config, updateSnapshot }, signal));
    });
  }

  interrupt(): Promise<void> {
    return this.#queue.interrupt();
  }

  quit(): void {
    this.owner.quit();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#changes?.close();
    await this.interrupt();
    await this.#session.close();
  }

  /** Silence is no proof: events are lost in a burst, and some mounts give none. */
  #catchUp(): void {
    const missed = this.#changes?.takeUnreported((path) => this.#roles.isReadOnce(path)) ?? [];
    if (this.#triage.forget(missed.map(({ path }) => path))) this.#isOutdated = true;
    else if (missed.length > 0) this.#announceFiles();
  }

  #reload(): Promise<void> {
    for (const path of this.setup.configFiles) delete require.cache[path];
    return this.owner.reload();
  }

  async #test(globalConfig: GlobalConfig, signal: AbortSignal): Promise<void> {
    const { terminal } = this.owner;
    const warnings = terminal.isInteractive && !this.#lastResult ? this.setup.warnings : [];
    for (const warning of warnings ?? []) terminal.write(`${yellow(warning)}\n\n`);
    this.#isTesting = true;
    try {
      this.#lastResult = await this.#session.run({
        globalConfig,
        signal,
        context: {
          firstRun: !this.#lastResult,
          previousSuccess: this.#lastResult?.success ?? true,
        },
        filter: (file) => this.#hooks.shouldRun(file),
        first: this.#related,
        observer: this.#triage.runStarted(),
      });
      if (!signal.aborted) this.#related.clear();
    } finally {
      await this.#triage.runEnded().finally(() => (this.#isTesting = false));
    }
    if (this.#isClosed) return;
    // Plugins first, because what they offer in the menu depends on the result.
    this.#hooks.runCompleted(this.#lastResult);
    if (!this.#queue.hasWaiting) this.menu.show();
  }

  #announceFiles(): void {
    this.#hooks.filesChanged(() => {
      const files = this.#session.listTestFiles();
      const projects = this.setup.projects.map((config) => {
        const testPaths = files
          .filter(({ context }) => context.config === config)
          .map(({ path }) => path);
        return { config, testPaths };
      });
      return { projects };
    });
  }

  #showError(error: unknown): void {
    this.owner.terminal.showError(error);
    this.menu.show();
  }
}
