import type { GlobalConfig } from '@quipt/protocol';
import { Key } from '../terminal/keys';
import { bold, dim, red } from '../terminal/style';
import type { Terminal } from '../terminal/terminal';
import { activeFilters, pressLine } from '../terminal/usage';
import type { ConfigUpdate, UpdateConfigAndRun, UsageInfo, WatchPlugin } from './api';

interface Subject {
  key: string;
  noun: string;
  toUpdate(pattern: string): ConfigUpdate;
  /** Why the pattern cannot be used, if it cannot. */
  faultOf?(pattern: string): string | undefined;
}

export const fileNames: Subject = {
  key: 'p',
  noun: 'filename',
  // No check here: a path with brackets is no regular expression, but it does select its file.
  toUpdate: (pattern) => ({ testPathPatterns: [pattern] }),
};

export const testNames: Subject = {
  key: 't',
  noun: 'test name',
  toUpdate: (pattern) => ({ testNamePattern: pattern }),
  faultOf(pattern) {
    try {
      return void new RegExp(pattern);
    } catch (error) {
      return (error as Error).message;
    }
  },
};

/** Asks for a pattern, and runs the tests that match it. */
export class PatternPrompt implements WatchPlugin {
  #text = '';
  #heading = '';
  #finish: ((pattern?: string) => void) | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly terminal: Terminal,
  ) {}

  getUsageInfo(): UsageInfo {
    return { key: this.subject.key, prompt: `filter by a ${this.subject.noun} regex pattern` };
  }

  run(config: GlobalConfig, updateConfigAndRun: UpdateConfigAndRun): Promise<void> {
    this.#text = '';
    this.#heading = [
      ...activeFilters(config),
      `\n${bold('Pattern Mode Usage')}`,
      pressLine('Esc', 'exit pattern mode'),
      pressLine('Enter', this.getUsageInfo().prompt),
    ].join('\n');
    this.#draw();
    return new Promise((resolve) => {
      this.#finish = (pattern) => {
        if (pattern !== undefined) updateConfigAndRun(this.subject.toUpdate(pattern));
        resolve();
      };
    });
  }

  onKey(key: string): void {
    if (key === Key.escape) return this.#finish?.();
    if (key === Key.enter) {
      const fault = this.subject.faultOf?.(this.#text);
      return fault ? this.#draw(fault) : this.#finish?.(this.#text);
    }
    if (Key.backspaces.includes(key)) this.#text = [...this.#text].slice(0, -1).join('');
    else if (key === Key.eraseLine) this.#text = '';
    else if (key >= ' ') this.#text += key;
    this.#draw();
  }

  #draw(fault?: string): void {
    const warning = fault ? ` ${red(fault)}\n` : '';
    this.terminal.clear();
    this.terminal.write(`${this.#heading}\n\n${warning}${dim(' pattern ›')} ${this.#text}`);
  }
}
