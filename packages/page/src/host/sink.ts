import { EVENTS_MARK, LOSS_MARK, toText } from '@quipt/page-protocol/internal';
import type { EventSink, WorkerEvent } from '@quipt/protocol';

const { debug } = console;
const unsent: WorkerEvent[] = [];

/** Sends a file's events to the host. */
export const sink: EventSink = {
  emit: (event) => void unsent.push(event),
  flush() {
    if (unsent.length > 0) debug(EVENTS_MARK + toText(unsent.splice(0)));
  },
};

/** Tells the host that the test file's document is gone, so that the file can never end. */
export function reportLoss(): void {
  sink.flush();
  debug(LOSS_MARK);
}
