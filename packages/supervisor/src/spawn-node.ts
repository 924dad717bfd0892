import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { childExecArgv } from './child-exec-argv';

/** Runs a script with this process's Node flags, except those that a child must not have. */
export const spawnNode = (script: string, args: string[], options: SpawnOptions): ChildProcess =>
  spawn(process.execPath, [...childExecArgv(), script, ...args], { windowsHide: true, ...options });
