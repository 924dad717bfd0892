import { UsageError, type GlobalConfig } from '@quipt/protocol';
import { inspect } from 'node:util';
import { splitKeys } from './keys';
import { red } from './style';

const CLEAR = process.platform === 'win32' ? '\x1B[2J\x1B[0f' : '\x1B[2J\x1B[3J\x1B[H';
const ERASE_LINE = '\r\x1B[2K';
const SHOW_CURSOR = '\x1B[?25h';

/** The keyboard and the screen. Where there is no screen, nothing is ever erased. */
export class Terminal {
  readonly input: NodeJS.ReadStream = process.stdin;
  readonly output: NodeJS.WriteStream;
  readonly isInteractive: boolean;

  constructor({ json, useStderr }: GlobalConfig) {
    this.output = json || useStderr ? process.stderr : process.stdout;
    this.isInteractive = this.output.isTTY && process.env.TERM !== 'dumb';
  }

  /** Delivers each key as it is pressed, until the returned function restores the terminal. */
  listen(onKey: (key: string) => void): () => void {
    const { input } = this;
    const onData = (data: string) => splitKeys(String(data)).forEach((key) => onKey(key));
    if (input.isTTY) input.setRawMode(true);
    input.setEncoding('utf8').on('data', onData).resume();
    return () => {
      input.off('data', onData).pause();
      if (input.isTTY) input.setRawMode(false);
      // A plugin's prompt may have been left with the cursor hidden.
      if (this.isInteractive) this.write(`${SHOW_CURSOR}\n`);
    };
  }

  write(text: string): void {
    this.output.write(text);
  }

  clear(): void {
    this.write(this.isInteractive ? CLEAR : '\n');
  }

  eraseLine(): void {
    if (this.isInteractive) this.write(ERASE_LINE);
  }

  /** Shows an error that watch mode outlives. */
  showError(error: unknown): void {
    this.write(`\n${red(error instanceof UsageError ? error.message : inspect(error))}\n`);
  }
}
