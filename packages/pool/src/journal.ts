import { closeSync, openSync, readSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { JOURNAL_SIZE } from '@quipt/protocol';

/** Gives nothing where no file can be made. The worker then sends each event at once. */
export function openJournalFile(): number | undefined {
  const path = join(tmpdir(), `quipt-${process.pid}-${Math.random().toString(36).slice(2)}`);
  try {
    const fd = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
    return fd;
  } catch {
    return undefined;
  }
}

/**
 * A nameless file in which a worker keeps the events that it has not sent yet. Waking the host for
 * every test would cost more than most tests do; a write to a file wakes nobody, and still outlasts
 * a crash.
 */
export class Journal {
  constructor(readonly fd: number) {}

  /** A read can meet a write half-way, so only what two reads agree on counts. */
  read(): Buffer {
    const bytes = this.#readOnce();
    return bytes.equals(this.#readOnce()) ? bytes : Buffer.alloc(0);
  }

  close(): void {
    closeSync(this.fd);
  }

  #readOnce(): Buffer {
    const bytes = Buffer.allocUnsafe(JOURNAL_SIZE);
    return bytes.subarray(0, readSync(this.fd, bytes, 0, JOURNAL_SIZE, 0));
  }
}
