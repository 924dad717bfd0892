import fs from 'node:fs';
import { lazy, type SourceFile } from '@quipt/builtin-transformer/internal';
import { checksum } from '@quipt/disk-cache';
import type { LoadHooks } from '@quipt/host-loader/internal';
import type { ProjectConfig } from '@quipt/protocol';
import { knownName } from '../choose/entry';
import type { Maker } from '../job';
import type { Purpose } from './reads/call';
import { Reads } from './reads/reads';
import { noteModulesSince, watchCall, watchedHooks, type Subject } from './reads/watch';
import type { RememberedAnswers } from './remembered-answers';

const realpathSync = fs.realpathSync.native;

/** These keep nothing of one file for the next. */
const FORGETFUL = ['babel-jest', '@swc/jest'];

/** Like JSON, but with what a config may hold besides. Gives nothing if it holds a function. */
function spell(value: unknown): string | undefined {
  let hasFunction = false;
  const text = JSON.stringify(value, (_, member: unknown) => {
    hasFunction ||= typeof member === 'function';
    if (member instanceof Map || member instanceof Set) return Array.from<unknown>(member);
    return member instanceof RegExp ? String(member) : member;
  });
  return hasFunction ? undefined : text;
}

/** Watches the calls into one transformer, so that a later process need not make them. */
export class WatchedCalls implements Maker {
  readonly #subject: Subject;
  readonly #slot: string;
  readonly #keepsSources: boolean;
  readonly #setting: () => string | undefined;
  #hasWatched = false;

  constructor(
    module: string,
    options: unknown,
    config: ProjectConfig,
    private readonly answers: RememberedAnswers,
  ) {
    this.#subject = {
      module: realpathSync(module),
      reads: new Reads(),
      cacheDirectory: config.cacheDirectory,
    };
    this.#slot = `${module} ${checksum(spell(options) ?? '')}`;
    this.#keepsSources = !FORGETFUL.includes(knownName(module) ?? '');
    this.#setting = lazy(() => {
      const text = spell([options, config, process.platform, process.arch, process.execArgv]);
      return text && checksum(text);
    });
  }

  get hasWatched(): boolean {
    return this.#hasWatched;
  }

  get loadHooks(): LoadHooks {
    return watchedHooks(this.#subject.cacheDirectory);
  }

  run<T>(purpose: Purpose, work: () => T, file?: SourceFile): T {
    this.#hasWatched = true;
    const given = this.#keepsSources ? file?.path : undefined;
    return watchCall(this.#subject, purpose, work, given);
  }

  /** What is read between two turns cannot be told from what others read. Only modules are noted. */
  async runAsync<T>(work: () => Promise<T>): Promise<T> {
    const known = new Set(Object.keys(require.cache));
    this.giveUp('works asynchronously');
    try {
      return await work();
    } finally {
      noteModulesSince(this.#subject, known);
    }
  }

  /** No later answer is remembered. */
  giveUp(deed: string): void {
    this.#subject.reads.cannotFollow(deed);
  }

  /** What the transformer said about a file, or about itself, if it would say the same today. */
  recall(file?: SourceFile, manner = ''): string | undefined {
    const question = this.#question(file, manner);
    return question && this.answers.recall(...question);
  }

  remember(answer: string, file?: SourceFile, manner = ''): void {
    const question = this.#question(file, manner);
    if (question) this.answers.remember(...question, answer, this.#subject.reads);
  }

  name(): string {
    return this.answers.nameCode(this.#subject.reads);
  }

  isStill(name: string | undefined): boolean {
    return name !== undefined && this.answers.isCodeUnchanged(name);
  }

  #question(
    file: SourceFile | undefined,
    manner: string,
  ): [slot: string, text: string] | undefined {
    const setting = this.#setting();
    if (setting === undefined) return undefined;
    if (!file) return [this.#slot, setting];
    const { path, source, instrument } = file;
    return [`${this.#slot} ${path} ${instrument}`, `${setting} ${manner} ${checksum(source)}`];
  }
}
