import type { GlobalConfig } from '@quipt/protocol';
import { hasFilter } from './choices';
import type { ConfigUpdate, UpdateConfigAndRun, UsageInfo, WatchPlugin } from './plugins/api';
import { Key } from './terminal/keys';
import type { Terminal } from './terminal/terminal';
import { shortUsage, usage } from './terminal/usage';

/** What the menu sets in motion. */
export interface Controls {
  readonly config: GlobalConfig;
  readonly isRunning: boolean;
  run: UpdateConfigAndRun;
  /** Resolves once no run is under way. */
  interrupt(): Promise<void>;
  quit(): void;
}

interface Entry extends UsageInfo {
  act(): void;
  /** The key works, but would change nothing worth a line. */
  isHidden?: boolean;
}

const NO_FILTERS = { testNamePattern: '', testPathPatterns: [] };

/** Turns keys into actions, and lends the keyboard to a plugin while it runs. */
export class Menu {
  #active: WatchPlugin | undefined;
  /** The active plugin has started no run, so a run now would wipe out its prompt. */
  #isPrompting = false;
  #isRunOwed = false;
  /** Keys typed ahead, while a plugin waits for the interrupted run to end. */
  #typedAhead: string[] | undefined;
  #wasShown = false;
  #isShort = false;

  /** @param plugins Of two with the same key, the later one has it. */
  constructor(
    private readonly plugins: WatchPlugin[],
    private readonly controls: Controls,
    private readonly terminal: Terminal,
    private readonly startMode: 'watch' | 'watchAll',
  ) {}

  press(key: string): void {
    if (Key.exits.includes(key)) this.controls.quit();
    else if (this.#typedAhead) this.#typedAhead.push(key);
    else if (this.#active) this.#active.onKey?.(key);
    else if (this.controls.isRunning && (key === Key.enter || key === Key.escape))
      void this.controls.interrupt();
    else if (key === 'w') this.#expand();
    else
      this.#entries()
        .findLast((it) => it.key === (key === Key.enter ? 'Enter' : key))
        ?.act();
  }

  /** Runs again because files changed: now, or when the open prompt has closed. */
  runUnlessPrompting(): void {
    if (this.#isPrompting) this.#isRunOwed = true;
    else this.controls.run();
  }

  /** Shows the menu under a finished run: whole the first time, and then as one line. */
  show(): void {
    if (this.#active || !this.terminal.isInteractive) return;
    this.#isShort = this.#wasShown;
    this.#wasShown = true;
    this.terminal.write(this.#isShort ? shortUsage() : this.#usage());
  }

  #expand(): void {
    if (!this.#isShort || this.controls.isRunning) return;
    this.#isShort = false;
    this.terminal.eraseLine();
    this.terminal.write(this.#usage().trimStart());
  }

  #usage(): string {
    const byKey = new Map(this.#entries().map((entry) => [entry.key, entry]));
    return usage(
      this.controls.config,
      [...byKey.values()].filter(({ isHidden }) => !isHidden),
    );
  }

  #entries(): Entry[] {
    const { config } = this.controls;
    const run = (update?: ConfigUpdate) => () => this.controls.run(update);
    const isFiltered = hasFilter(config);
    const failures = config.onlyFailures
      ? 'quit "only failed tests" mode'
      : 'run only failed tests';
    return [
      {
        key: 'c',
        prompt: 'clear filters',
        act: run({ ...NO_FILTERS, mode: this.startMode }),
        isHidden: !isFiltered,
      },
      {
        key: 'a',
        prompt: 'run all tests',
        act: run({ ...NO_FILTERS, mode: 'watchAll' }),
        isHidden: config.watchAll && !isFiltered,
      },
      { key: 'f', prompt: failures, act: run({ onlyFailures: !config.onlyFailures }) },
      {
        key: 'o',
        prompt: 'only run tests related to changed files',
        act: run({ ...NO_FILTERS, mode: 'watch' }),
        isHidden: config.onlyChanged,
      },
      ...this.plugins.flatMap((plugin) => {
        const info = plugin.getUsageInfo?.(config);
        return info ? { ...info, act: () => void this.#activate(plugin) } : [];
      }),
      { key: 'q', prompt: 'quit watch mode', act: () => this.controls.quit() },
      { key: 'Enter', prompt: 'trigger a test run', act: run() },
    ];
  }

  async #activate(plugin: WatchPlugin): Promise<void> {
    const { controls } = this;
    const typedAhead: string[] = [];
    this.#active = plugin;
    this.#isPrompting = true;
    if (controls.isRunning) {
      this.#typedAhead = typedAhead;
      await controls.interrupt();
      this.#typedAhead = undefined;
    }

    let failure: unknown;
    try {
      const outcome = plugin.run?.(controls.config, (update) => {
        this.#isPrompting = this.#isRunOwed = false;
        controls.run(update);
      });
      for (const key of typedAhead) this.press(key);
      if (await outcome) this.#isRunOwed = true;
    } catch (error) {
      // Prompts also reject, with the typed text, to say that they were cancelled.
      if (error instanceof Error) failure = error;
    }

    const [isRunOwed, startedNone] = [this.#isRunOwed, this.#isPrompting];
    this.#active = undefined;
    this.#isPrompting = this.#isRunOwed = false;
    if (isRunOwed && !failure) return controls.run();
    if (!startedNone && !failure) return;
    this.terminal.clear();
    if (failure) this.terminal.showError(failure);
    this.#wasShown = false;
    this.show();
  }
}
