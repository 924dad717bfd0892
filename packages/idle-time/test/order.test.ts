import { inFreshNode, type Kit } from './support/fresh-node';
import { generate, type Step } from './support/programs';

interface Input {
  programs: Step[];
  /** The length of a slot, in milliseconds. */
  unit: number;
  isReal: boolean;
}

/** Gives each program's events in order. A run that the machine held up is made again, more slowly. */
async function runPrograms({ load, file }: Kit, { programs, unit, isReal }: Input) {
  const [fs, net, zlib, crypto] = ['fs', 'net', 'zlib', 'crypto'].map(load);
  const emptyModule = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);
  type Start = (go: () => void, delay: number) => unknown;
  const queues: Record<string, Start> = {
    microtask: (go) => Promise.resolve().then(go),
    nextTick: (go) => process.nextTick(go),
    immediate: (go) => setImmediate(go),
  };
  const others: Record<string, Start> = {
    timeout: (go, delay) => setTimeout(go, delay),
    twins(go, delay) {
      let next = () => undefined as void;
      setTimeout(() => (next = go), delay);
      setTimeout(() => next(), delay);
    },
    promise: (go, delay) => load('timers/promises').setTimeout(delay).then(go),
    signal(go, delay) {
      const signal = AbortSignal.timeout(delay);
      const keep = setTimeout(() => signal, 2 * delay);
      signal.onabort = () => (clearTimeout(keep), go());
    },
    interval(go, delay) {
      let ticks = 0;
      const timer = setInterval(() => ++ticks === 2 && (clearInterval(timer), go()), delay / 2);
    },
    refreshed(go, delay) {
      const timer = setTimeout(go, delay * 0.9);
      setTimeout(() => timer.refresh(), delay * 0.1);
    },
    pbkdf2: (go) => crypto.pbkdf2('a', 'b', 2000, 8, 'sha1', go),
    digest: (go) => crypto.subtle.digest('SHA-256', new Uint8Array(1e5)).then(go),
    gzip: (go) => zlib.gzip(new Uint8Array(1e5), go),
    wasm: (go) => (globalThis as any).WebAssembly.compile(emptyModule).then(go),
    message(go) {
      const { port1, port2 } = new MessageChannel();
      port1.on('message', (left) => (left ? port2.postMessage(left - 1) : (port1.close(), go())));
      port1.unref();
      port2.postMessage(3);
    },
    readFile: (go) => fs.readFile(process.execPath + '.absent', go),
    statSync: (go) => (fs.statSync('.'), go()),
    handle: async (go) => (await (await fs.promises.open(process.execPath)).close(), go()),
    socket(go) {
      const server = net.createServer((socket: any) => socket.unref().end()).unref();
      server.listen(0, '127.0.0.1', () => {
        const client = net.connect(server.address().port, '127.0.0.1').resume().unref();
        client.on('close', () => server.close(go));
      });
    },
  };

  function attempt(program: Step, slot: number): Promise<number[] | undefined> {
    const events: number[] = [];
    const start = performance.now();
    const since = (step: Step) => performance.now() - start - step.slot * slot;
    const until = (step: Step) => Math.max(1, Math.round(-since(step)));
    let isOnTime = true;
    function run(step: Step, burst = { left: 1, io: step.io }) {
      events.push(step.id);
      isOnTime &&= since(step) > -slot / 4 && since(step) < slot * 0.7;
      for (const next of step.steps) {
        const queue = queues[next.how];
        if (queue) queue(() => run(next, burst), burst.left++);
        else if (next.how !== 'cleared') others[next.how]!(() => run(next), until(next));
        else clearTimeout(setTimeout(() => run(next), until(next)).unref());
      }
      const { io } = burst;
      if (--burst.left === 0 && io) others[io.how]!(() => run(io), 0);
    }
    run(program);
    return new Promise((end) => setTimeout(() => end(isOnTime ? events : undefined), 13 * slot));
  }

  async function orderOf(program: Step, run = attempt) {
    // Every attempt starts in a microtask, as a later one must: there, promises go before ticks.
    await null;
    for (let slot = unit; slot <= unit * 32; slot *= 2) {
      const events = await run(program, slot);
      if (events) return events;
    }
    return 'never on time';
  }

  if (isReal) {
    const all = () => Promise.all(programs.map((each) => orderOf(each)));
    return { orders: (await file(all, { realTime: 'asked' })).value, skipped: 0 };
  }
  const orders = [];
  let skipped = 0;
  for (const program of programs) {
    const result = await file(() => orderOf(program));
    orders.push(result.value);
    skipped += (result.skipped ?? 0) + (result.repaid ?? 0);
  }
  return { orders, skipped };
}

test.concurrent.each([
  { where: 'stay in memory', count: 40, unit: 60_000, goesOutside: false },
  { where: 'touch the outside', count: 6, unit: 50, goesOutside: true },
])(
  "programs that $where have real time's order of events",
  async ({ count, unit, goesOutside }) => {
    const programs = Array.from({ length: count }, (_, seed) => generate(seed + 1, goesOutside));
    const [real, quick] = await Promise.all([
      inFreshNode(runPrograms, { programs, unit: 100, isReal: true }),
      inFreshNode(runPrograms, { programs, unit, isReal: false }),
    ]);
    expect(real.orders).not.toContain('never on time');
    expect(real.orders.flat().length).toBeGreaterThan(count * 10);
    expect(quick.orders).toEqual(real.orders);
    expect(quick.skipped).toBeGreaterThan(count * unit);
  },
  120_000,
);
