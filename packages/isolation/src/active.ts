// The documented `getActiveResourcesInfo` gives only names, which cannot tell whose a handle is.
interface Handle {
  _isStdio?: boolean;
  fd?: number;
}

interface Internals {
  _getActiveHandles: () => Handle[];
  _getActiveRequests: () => object[];
  getActiveResourcesInfo: () => string[];
}

const { _getActiveHandles, _getActiveRequests, getActiveResourcesInfo } =
  process as unknown as Internals;

const NAMES: Record<string, string> = {
  ChildProcess: 'child process',
  FSWatcher: 'file watcher',
  MessagePort: 'worker thread or message port',
  Server: 'server',
  Socket: 'socket',
  TLSSocket: 'socket',
};

/** The servers, sockets, processes and the like that keep the process alive. */
export const activeHandles = (): object[] =>
  _getActiveHandles().filter((handle) => !handle._isStdio && handle.fd !== 0);

/** The operations on files and sockets that are under way. */
export const activeRequests = (): object[] => _getActiveRequests();

/** How many timers or immediates keep the process alive. */
export const countActive = (kind: 'Immediate' | 'Timeout'): number =>
  getActiveResourcesInfo().filter((name) => name === kind).length;

export const nameOfHandle = ({ constructor: { name } }: object): string => NAMES[name] ?? name;
