import type { Session } from '../session';
import type { Event } from '../types/events';
import type { Step, Steps } from './driver';
import { TURNS } from './turns';

/** The step that tells the handlers of an event. */
export function announce(session: Session, event: Event): Step {
  if (!session.driver.isQuiet || session.hasActiveHandlers) return inTurns(session, event);
  session.notify(event);
  return undefined;
}

function* inTurns(session: Session, event: Event): Steps {
  const { driver, realm } = session;
  yield TURNS.beforeHandlers;
  let turnsLeft = TURNS.event - TURNS.beforeHandlers;
  let hasWaited = false;
  for (const { handler, isPassive } of session.handlers) {
    if (isPassive) {
      void handler(event, session.state);
      continue;
    }
    // In Jest, the one that keeps `expect` in step has had a turn before these.
    if (!hasWaited) {
      hasWaited = true;
      turnsLeft--;
      yield 1;
    }
    driver.isQuiet = false;
    const result = handler(event, session.state);
    yield typeof result?.then === 'function' ? realm.resolve(result) : 1;
  }
  yield turnsLeft;
}
