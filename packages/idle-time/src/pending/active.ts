import { activeHandles, activeRequests, nameOfHandle } from '@quipt/isolation/internal';

/** What Node itself knows to be pending, if anything. It leaves out what is unreferenced. */
export function activeReason(): string | undefined {
  const [handle] = activeHandles();
  if (handle) return `a ${nameOfHandle(handle)} was open`;
  return activeRequests().length > 0 ? 'the disk or the network was at work' : undefined;
}

let inspectorUrl: (() => string | undefined) | undefined;

/** Whether the port for debuggers is open, which a signal can bring about at any time. */
export function hasDebugger(): boolean {
  inspectorUrl ??= (require('node:inspector') as typeof import('node:inspector')).url;
  return inspectorUrl() !== undefined;
}
