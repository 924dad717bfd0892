import { exit, warn } from '@quipt/isolation/internal';
import type { Command } from '@quipt/protocol';
import { createWorker } from '../create-worker';
import { createEventSink, readCommands } from './channel';
import { Collector } from './collector';

interface PipeStream {
  _handle?: { setBlocking?(blocking: boolean): void };
}

/**
 * Node queues what a full pipe will not take, without limit, and drops the queue on exit. Making
 * the streams on first use keeps `node:net` off the start-up path.
 */
function blockOnWrite(name: 'stdout' | 'stderr'): void {
  const descriptor = Object.getOwnPropertyDescriptor(process, name);
  Object.defineProperty(process, name, {
    ...descriptor,
    get() {
      const stream = descriptor?.get?.call(process) as PipeStream;
      stream._handle?.setBlocking?.(true);
      Object.defineProperty(process, name, { ...descriptor });
      return stream;
    },
  });
}

/** The life of a worker process: obeys the host until it hangs up, or until it has to retire. */
export async function serve(): Promise<void> {
  blockOnWrite('stdout');
  blockOnWrite('stderr');
  process.on('beforeExit', () => {
    warn('The test file waits for a promise that nothing is left to settle.');
    exit(13);
  });

  let waiting: Command[] = [];
  // While the last file runs, the host has time to send more.
  const sink = createEventSink(() => waiting.filter(({ type }) => type === 'run').length < 2);
  const collector = new Collector();
  let isRetired = false;
  const worker = createWorker({
    emit(event) {
      if (event.type === 'file-end') isRetired = event.outcome.retire;
      sink.emit(event);
    },
    flush: () => sink.flush(),
  });
  try {
    for (waiting of readCommands()) {
      for (let next; !isRetired && (next = waiting.shift());) {
        if (next.type === 'run') collector.beforeFile();
        await worker.handle(next);
      }
      if (isRetired) break;
    }
    worker.close();
  } catch (error) {
    warn((error as Error).stack ?? String(error));
    exit(1);
  }
  exit(0);
}
