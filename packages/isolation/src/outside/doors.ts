/** What lies behind a door. `system` is facts about the machine, and `realm` is code in another. */
export type DoorKind =
  'addon' | 'disk' | 'dns' | 'process' | 'realm' | 'socket' | 'system' | 'thread';

/** A function of Node's through which a test file meets the world outside. */
export interface Door {
  kind: DoorKind;
  /** Where the function is: a module, as in `fs/promises`, or a class, as in `net.Socket`. */
  owner: string;
  name: string;
}

type Row = [owner: string, names: RegExp, kind: DoorKind];

/** Neither a class nor private. */
const FUNCTIONS = /^(?!promises$)[a-z]/;
const QUERIES = /^(?:lookup|resolve|reverse|Resolver|getServers)/;

/** By the core module that leads to them. Streams and the HTTP modules go through these too. */
export const DOORS: Record<string, Row[]> = {
  child_process: [
    ['child_process', /Sync$/, 'process'],
    ['child_process.ChildProcess', /^spawn$/, 'process'],
  ],
  dgram: [['dgram.Socket', /^bind$/, 'socket']],
  dns: [
    ['dns', QUERIES, 'dns'],
    ['dns/promises', QUERIES, 'dns'],
  ],
  fs: [
    ['fs', FUNCTIONS, 'disk'],
    ['fs/promises', FUNCTIONS, 'disk'],
  ],
  net: [
    ['net.Socket', /^connect$/, 'socket'],
    ['net.Server', /^listen$/, 'socket'],
  ],
  os: [['os', /^(?!setPriority)[a-z]/, 'system']],
  process: [
    ['process', /^kill$/, 'process'],
    ['process', /^loadEnvFile$/, 'disk'],
    ['process', /^dlopen$/, 'addon'],
  ],
  v8: [['v8', /^(?:writeHeapSnapshot|takeCoverage)$/, 'disk']],
  vm: [
    ['vm', /^(?:createContext|runInNewContext|runInThisContext)$/, 'realm'],
    ['vm.Script', /^(?:runInNewContext|runInThisContext)$/, 'realm'],
  ],
  worker_threads: [['worker_threads', /^Worker$/, 'thread']],
};

/** The doors that a core module leads to, each with the object that holds it. */
export function doorsOf(module: string): [Door, holder: object][] {
  return (DOORS[module] ?? []).flatMap(([owner, names, kind]) => {
    const [specifier, className] = owner.split('.');
    const exports = require(`node:${specifier}`) as Record<string, { prototype: object }>;
    const holder = className ? exports[className]!.prototype : exports;
    return Object.getOwnPropertyNames(holder)
      .filter((name) => names.test(name) && typeof Reflect.get(holder, name) === 'function')
      .map((name): [Door, object] => [{ kind, owner, name }, holder]);
  });
}
