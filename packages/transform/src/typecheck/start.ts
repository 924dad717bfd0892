import { stripVTControlCharacters } from 'node:util';
import type { ProjectConfig } from '@quipt/protocol';
import { recallResult } from './record';
import { checkedEntries, type Reply, type Request, type TypeErrors } from './request';

/** A type check under way. */
export interface Typecheck {
  /** By source file, the message that ts-jest would fail with. Rejects if no check was possible. */
  result: Promise<Map<string, string>>;
  stop(): void;
}

/** Whether we stand in for a `ts-jest` that would report type errors. */
export function needsTypecheck(config: ProjectConfig): boolean {
  try {
    return checkedEntries(config).length > 0;
  } catch {
    // A tsconfig that cannot be read fails each file as it is transformed.
    return false;
  }
}

function toResult(errors: TypeErrors): Map<string, string> {
  const { FORCE_COLOR, NO_COLOR } = process.env;
  const isColored =
    FORCE_COLOR === undefined ? process.stderr.isTTY && !NO_COLOR : FORCE_COLOR !== '0';
  const show = isColored ? String : stripVTControlCharacters;
  return new Map(Object.entries(errors).map(([path, message]) => [path, show(message)]));
}

function checkInProcess(request: Request): Typecheck {
  const { fork } = require('node:child_process') as typeof import('node:child_process');
  const entry = require.resolve('@quipt/transform/typecheck-process');
  const child = fork(entry, { execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
  const result = new Promise<Map<string, string>>((resolve, reject) => {
    child.once('message', (reply: Reply) => {
      if ('errors' in reply) resolve(toResult(reply.errors));
      else reject(new Error(reply.fault));
    });
    child.on('error', reject);
    child.once('close', (code, signal) =>
      reject(new Error(`TypeScript ended early (${signal ?? `exit code ${code}`}).`)),
    );
  });
  child.send(request);
  return { result, stop: () => void child.kill('SIGKILL') };
}

/**
 * Checks the types of these test files and of all that they load, with the project's own
 * TypeScript, in a process of its own. If nothing has changed since last time, none is started.
 */
export function startTypecheck(config: ProjectConfig, testFiles: string[]): Typecheck {
  const request = { config, entries: checkedEntries(config), testFiles };
  const known = request.entries.length > 0 ? recallResult(request) : {};
  return known
    ? { result: Promise.resolve(toResult(known)), stop: () => undefined }
    : checkInProcess(request);
}
