import type { EventEmitter } from 'node:events';
import type { Context } from 'node:vm';
import type { TestGlobal } from '../types';

/** The event that a window fires for an exception that nothing caught. */
export interface ErrorEvent {
  error?: unknown;
}

/** The little of a DOM window that the environment itself uses. */
export type DomWindow = TestGlobal & {
  addEventListener(type: string, listener: (event: ErrorEvent) => void, options?: unknown): void;
  removeEventListener(type: string, listener: (event: ErrorEvent) => void, options?: unknown): void;
  close(): void;
};

/** An instance of jsdom's `JSDOM`. */
export interface Dom {
  window: DomWindow;
  getInternalVMContext(): Context;
  reconfigure(settings: { url?: string; windowTop?: unknown }): void;
  serialize(): string;
}

/** jsdom's `VirtualConsole`. Version 27 renamed `sendTo` to `forwardTo`. */
export interface VirtualConsole extends EventEmitter {
  sendTo?(console: Console, options: { omitJSDOMErrors: true }): unknown;
  forwardTo?(console: Console, options: { jsdomErrors: 'none' }): unknown;
}

/** The exports of `jsdom`, in any version from 20 on. */
export interface JsdomModule {
  JSDOM: new (html: string, options: object) => unknown;
  VirtualConsole: new () => VirtualConsole;
  /** Gone since version 28. */
  ResourceLoader?: new (options: { userAgent: string }) => unknown;
}
