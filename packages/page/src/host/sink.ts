import { EVENTS_MARK, LINE_BINDING, LOSS_MARK, toText } from '@quipt/page-protocol/internal';
import type { EventSink, WorkerEvent } from '@quipt/protocol';

const { debug } = console;
const send = (line: string): void =>
  ((Reflect.get(globalThis, LINE_BINDING) ?? debug) as typeof debug)(line);

const unsent: WorkerEvent[] = [];

/** Sends a file's events to the host. */
export const sink: EventSink = {
  emit: (event) => void unsent.push(event),
  flush() {
    if (unsent.length > 0) send(EVENTS_MARK + toText(unsent.splice(0)));
  },
};

/** Tells the host that the test file's document is gone, so that the file can never end. */
export function reportLoss(): void {
  sink.flush();
  send(LOSS_MARK);
}
