import type { OpenHandle } from '@quipt/protocol';
import type { HandleOrigins } from '../process/handle-origins';
import type { Leftovers } from '../process/open-handles';
import type { FileObserver } from './observer';

/** Names what the file leaves open, with where it was opened if `origins` is given. */
export function observeHandles(leftovers: Leftovers, origins?: HandleOrigins): FileObserver {
  let ownTimers = 0;
  let timers: OpenHandle[] = [];
  return {
    beforeModules: () => (ownTimers = leftovers.timers),
    afterTests: () => (timers = origins?.list('timers') ?? leftovers.timersBeyond(ownTimers)),
    async afterFile(outcome) {
      const handles = await leftovers.settle();
      const wasCancelled = leftovers.timers === 0;
      const left = timers.map((timer) => (wasCancelled ? { ...timer, wasCancelled } : timer));
      outcome.openHandles = [...left, ...(origins?.list('handles') ?? handles)];
      origins?.stop();
      // What is still open can call back at any time, so no other file may share a process with it.
      outcome.retire ||= handles.length > 0 || !wasCancelled;
    },
  };
}
