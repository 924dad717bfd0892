import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';

// A child in an endless loop cannot notice that its parent was killed, and a watchdog thread in
// each would cost more than a small run takes. So a shell waits for the parent's end of a pipe to
// close, and kills the children that it was last told of. The pause lets an idle one leave in order.
const SCRIPT =
  'while read -r line; do pids=$line; done; [ -z "$pids" ] || { sleep 0.2; kill -9 $pids; }';

const pids = new Set<number>();
let pipe: Socket | undefined;

function start(): Socket | undefined {
  // Detached, because Ctrl-C reaches the whole process group.
  const shell = spawn('/bin/sh', ['-c', SCRIPT], {
    cwd: '/',
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // Without a shell, children still end when they next talk to their parent.
  shell.on('error', () => undefined).unref();
  return (shell.stdin as Socket | null)?.on('error', () => undefined).unref();
}

function announce(): void {
  // On Windows, Node puts its children in a job object, which the system ends with their parent.
  if (process.platform !== 'win32') (pipe ??= start())?.write(`${[...pids].join(' ')}\n`);
}

/** Sees that a process dies with this one. Call the result once it has exited. */
export function reapWithParent(pid: number): () => void {
  pids.add(pid);
  announce();
  return () => {
    pids.delete(pid);
    announce();
  };
}
