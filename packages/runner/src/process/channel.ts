import { realClock } from '@quipt/isolation';
import { exit, readSync, writeSync } from '@quipt/isolation/internal';
import { COMMAND_FD, EVENT_FD, JOURNAL_FD, JOURNAL_SIZE } from '@quipt/protocol';
import { createMessageEncoder, MessageDecoder } from '@quipt/protocol';
import type { Command, EventSink } from '@quipt/protocol';

/** A busy worker sends a batch this often, in milliseconds, and when it runs short of files. */
const BATCH_MS = 50;

const byteLength = Buffer.byteLength.bind(Buffer);

const isInterruption = (error: unknown): boolean =>
  ['EINTR', 'EAGAIN'].includes((error as NodeJS.ErrnoException).code ?? '');

/** The host's commands as they come, until it closes the pipe. An idle worker blocks, and runs nothing. */
export function* readCommands(): Generator<Command[]> {
  const decoder = new MessageDecoder<Command>();
  const buffer = Buffer.allocUnsafe(65536);
  for (;;) {
    let length;
    try {
      length = readSync(COMMAND_FD, buffer);
    } catch (error) {
      if (isInterruption(error)) continue;
      return;
    }
    if (length === 0) return;
    yield decoder.push(buffer.subarray(0, length));
  }
}

function send(text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(EVENT_FD, bytes, done);
    } catch (error) {
      // The host is gone, and nobody is left to run tests for.
      if (!isInterruption(error)) exit(1);
    }
  }
}

/** Returns how many bytes were written, or nothing if the text has to go another way. */
function writeJournal(text: string, position: number): number | undefined {
  const length = byteLength(text);
  if (position + length > JOURNAL_SIZE) return undefined;
  try {
    return writeSync(JOURNAL_FD, text, position) === length ? length : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Sends events in batches. Until its batch goes, a flushed event waits in the journal, where the
 * host finds it if this process falls silent or dies.
 */
export function createEventSink(isShortOfFiles: () => boolean): EventSink {
  const encode = createMessageEncoder();
  let fresh = '';
  let journaled = '';
  let position = 0;
  let sendAt = 0;
  return {
    emit(event) {
      fresh += encode(event);
      if (event.type === 'file-end' && (event.outcome.retire || isShortOfFiles())) sendAt = 0;
    },
    flush() {
      const time = realClock.now();
      const written = time < sendAt ? writeJournal(fresh, position) : undefined;
      journaled += fresh;
      fresh = '';
      if (written !== undefined) {
        position += written;
        return;
      }
      send(journaled);
      [journaled, position, sendAt] = ['', 0, time + BATCH_MS];
    },
  };
}
