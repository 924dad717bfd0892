import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';

// A worker in an endless loop cannot notice that its host was killed, and a watchdog thread in
// each would cost more than a small run takes. So a shell waits for the host's end of a pipe to
// close, and kills the workers that it was last told of. Windows does this itself, by job object.
const SCRIPT = 'while read -r line; do pids=$line; done; [ -z "$pids" ] || kill -9 $pids';

const pids = new Set<number>();
let pipe: Socket | undefined;

function start(): Socket | undefined {
  const shell = spawn('/bin/sh', ['-c', SCRIPT], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // Without a shell, workers still end when they next talk to the host.
  shell.on('error', () => undefined).unref();
  return (shell.stdin as Socket | null)?.on('error', () => undefined).unref();
}

function announce(): void {
  if (process.platform !== 'win32') (pipe ??= start())?.write(`${[...pids].join(' ')}\n`);
}

/** Sees that a process dies with this one. Call the result once it has exited. */
export function reapWithHost(pid: number): () => void {
  pids.add(pid);
  announce();
  return () => {
    pids.delete(pid);
    announce();
  };
}
