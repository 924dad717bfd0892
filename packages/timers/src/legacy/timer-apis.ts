type Api = (...args: never[]) => unknown;

const GLOBAL_NAMES = [
  'cancelAnimationFrame',
  'clearImmediate',
  'clearInterval',
  'clearTimeout',
  'requestAnimationFrame',
  'setImmediate',
  'setInterval',
  'setTimeout',
] as const;

/** The functions that the legacy fake timers replace. A global need not have them all. */
export type TimerApis = Partial<Record<(typeof GLOBAL_NAMES)[number] | 'nextTick', Api>>;

/** The timer functions that a global has at the moment. */
export function readApis(global: typeof globalThis): TimerApis {
  const apis: Record<string, unknown> = {};
  for (const name of GLOBAL_NAMES) apis[name] = Reflect.get(global, name);
  apis.nextTick = global.process && Reflect.get(global.process, 'nextTick');
  return apis;
}

/** Installs those of `apis` that the global has at the moment. */
export function writeApis(global: typeof globalThis, apis: TimerApis): void {
  for (const name of GLOBAL_NAMES) {
    const isOptional = !/Interval|Timeout/.test(name);
    if (isOptional && typeof Reflect.get(global, name) !== 'function') continue;
    Reflect.set(global, name, apis[name]);
  }
  if (global.process) Reflect.set(global.process, 'nextTick', apis.nextTick);
}
