import type { EventSink } from '@quipt/protocol';

/** A frame of Firefox or WebKit: `name@url:line:column`. */
const FRAME = /^([^@\n]*)@((?:file|http):\/\/\S+):(\d+):(\d+)$/gm;

type Prepare = (error: Error, sites: object[]) => string;

/** Rewrites such frames as V8's, through the hook that gives those their source positions. */
export function asV8Frames(text: string, prepare: Prepare): string {
  const rewritten = text.replace(
    FRAME,
    (_, name: string, url: string, line: string, column: string) => {
      const site = {
        getFileName: () => url,
        getScriptNameOrSourceURL: () => url,
        getLineNumber: () => Number(line),
        getColumnNumber: () => Number(column),
        toString: () => `${name || '<anonymous>'} (${url}:${line}:${column})`,
      };
      // The hook drops Quipt's own frames, and a mark lets their lines go too.
      return prepare(new Error(), [site]).split('\n')[1] ?? '\0';
    },
  );
  return rewritten.replace(/\n?\0/g, '');
}

/** Only V8 has a hook for stacks. In other engines, failures are put right as they are sent. */
export function withSourceFrames(sink: EventSink): EventSink {
  if (new Error().stack?.startsWith('Error')) return sink;
  const map = (text: string) =>
    asV8Frames(text, Reflect.get(Error, 'prepareStackTrace') as Prepare);
  return {
    emit(event) {
      if (event.type === 'test-end') {
        event.outcome.failureMessages = event.outcome.failureMessages?.map(map);
      } else if (event.type === 'file-end' && event.outcome.error?.stack) {
        event.outcome.error.stack = map(event.outcome.error.stack);
      }
      sink.emit(event);
    },
    flush: () => sink.flush(),
  };
}
