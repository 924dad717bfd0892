import { COMMAND_FD, createMessageDecoder, encodeMessage, EVENT_FD } from '@quipt/protocol';
import type { Command, EventSink } from '@quipt/protocol';
import { exit, readSync, writeSync } from './originals';

const isInterruption = (error: unknown): boolean =>
  ['EINTR', 'EAGAIN'].includes((error as NodeJS.ErrnoException).code ?? '');

/** The host's commands, until it closes the pipe. Waiting blocks: an idle worker runs nothing. */
export function* readCommands(): Generator<Command> {
  const decode = createMessageDecoder<Command>();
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
    yield* decode(buffer.subarray(0, length));
  }
}

/** Writes synchronously, so that what was flushed survives an endless loop or a crash. */
export function createEventSink(): EventSink {
  let batch = '';
  return {
    emit(event) {
      batch += encodeMessage(event);
    },
    flush() {
      const bytes = Buffer.from(batch);
      batch = '';
      for (let done = 0; done < bytes.length;) {
        try {
          done += writeSync(EVENT_FD, bytes, done);
        } catch (error) {
          // The host is gone, and nobody is left to run tests for.
          if (!isInterruption(error)) exit(1);
        }
      }
    },
  };
}
