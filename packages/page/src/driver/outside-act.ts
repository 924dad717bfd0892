const FLAG = 'IS_REACT_ACT_ENVIRONMENT';

/** For each window that has the flag turned off, how many actions it is waiting for. */
const pending = new WeakMap<object, number>();

/**
 * React warns of an update outside its `act()`, where real input can never be. So this tells it to
 * expect such updates meanwhile, as Testing Library does for user-event.
 */
export async function outsideAct<Result>(window: object, action: () => Promise<Result>) {
  if (Reflect.get(window, FLAG) !== true && !pending.has(window)) return action();
  pending.set(window, (pending.get(window) ?? 0) + 1);
  Reflect.set(window, FLAG, false);
  try {
    return await action();
  } finally {
    const left = (pending.get(window) ?? 1) - 1;
    if (left > 0) pending.set(window, left);
    else pending.delete(window);
    Reflect.set(window, FLAG, left === 0);
  }
}
