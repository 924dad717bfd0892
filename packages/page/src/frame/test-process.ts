import { sink } from '../host/sink';
import { createEmitter, process as host } from '../node/process';
import type { FrameWindow } from './open-frame';

function streamTo(type: string): object {
  function write(chunk: unknown): boolean {
    const message = String(chunk).replace(/\n$/, '');
    sink.emit({ type: 'console', entry: { type, message, origin: '' } });
    sink.flush();
    return true;
  }
  return { isTTY: false, write };
}

/** The `process` of a test file. It has no version, so that packages take it for a browser's. */
export function createTestProcess(window: FrameWindow): object {
  const queueMicrotask = window.queueMicrotask.bind(window);
  return Object.assign(new window.Object(), createEmitter(), {
    argv: new window.Array(),
    browser: true,
    cwd: host.cwd,
    env: Object.assign(new window.Object(), host.env),
    nextTick: (callback: (...args: unknown[]) => void, ...args: unknown[]) =>
      queueMicrotask(() => callback(...args)),
    platform: host.platform,
    stderr: streamTo('error'),
    stdout: streamTo('log'),
    version: '',
    versions: new window.Object(),
  });
}
