import { inFreshNode } from './support/fresh-node';

jest.setTimeout(60_000);

test('real time catches up before each kind of touch, and no clock goes back', async () => {
  const seen = await inFreshNode(async ({ load, file, sleep, realNow }) => {
    const [fs, net, os, dns, dgram, vm] = ['fs', 'net', 'os', 'dns', 'dgram', 'vm'].map(load);
    const touches: Record<string, () => unknown> = {
      disk: () => fs.statSync('.'),
      promises: () => fs.promises.stat('.'),
      process: () => load('child_process').spawnSync('absent-program'),
      signal: () => process.kill(process.pid, 0),
      server: () => net.createServer().listen(0, '127.0.0.1').close(),
      datagrams: () => dgram.createSocket('udp4').bind(0, '127.0.0.1').close(),
      lookup: () => dns.promises.lookup('127.0.0.1'),
      uptime: () => os.uptime(),
      realm: () => vm.runInNewContext('Date.now()'),
      thread: () => new (load('worker_threads').Worker)('', { eval: true }).terminate(),
      'no touch: output': () => fs.writeSync(2, ''),
      'no touch: own work': () => load('isolation').asOwnWork(() => fs.statSync('.')),
    };
    const results: Record<string, object> = {};
    for (const [name, touch] of Object.entries(touches)) {
      const isTouch = !name.startsWith('no touch');
      const { value } = await file(async () => {
        const lead = () => Math.round((process.uptime() * 1000 - realNow()) / 100);
        while (lead() < 2) await sleep(200);
        const before = process.uptime();
        await touch();
        return { isAhead: lead() > 0, wentBack: process.uptime() < before };
      });
      results[name] = { ...value, isTouch };
    }
    return results;
  });
  for (const [name, { isTouch, ...result }] of Object.entries<any>(seen)) {
    expect({ name, ...result }).toEqual({ name, isAhead: !isTouch, wentBack: false });
  }
});

test('catching up counts for no timer, not even the interval that it happens in', async () => {
  const { value, repaid, reasons } = await inFreshNode(async ({ load, file }) => {
    let beats = 0;
    const onWait = () => void beats++;
    const run = () =>
      new Promise<{ ticks: number[]; timeout: number; beats: number }>((resolve) => {
        const start = performance.now();
        const ticks: number[] = [];
        setInterval(
          () => ticks.push(performance.now() - start) === 1 && load('fs').statSync('.'),
          500,
        );
        setTimeout(() => resolve({ ticks, timeout: performance.now() - start, beats }), 1900);
      });
    return file(run, { onWait });
  });
  expect(value.ticks[1]).toBeGreaterThan(995);
  expect(value.timeout).toBeGreaterThan(1895);
  expect(value.beats).toBeGreaterThan(0);
  expect(reasons).toContainEqual({ reason: 'it called fs.statSync', ms: repaid });
});

test('nothing is skipped while other work is pending, and skipping goes on after it', async () => {
  const seen = await inFreshNode(async ({ load, file, sleep }) => {
    const [fs, net, zlib, crypto] = ['fs', 'net', 'zlib', 'crypto'].map(load);
    const { once } = load('events');
    const { promisify } = load('util');
    const { Worker } = load('worker_threads');
    const { spawn } = load('child_process');
    const noise = crypto.randomBytes(2e6);
    const key = await crypto.subtle.importKey('raw', noise.subarray(0, 8), 'PBKDF2', false, [
      'deriveBits',
    ]);
    const slow = { name: 'PBKDF2', hash: 'SHA-1', salt: noise.subarray(0, 8), iterations: 5e4 };
    const unreferenced = (thing: any) => (thing.unref(), thing);
    const works: Record<string, () => Promise<unknown>> = {
      crypto: () => promisify(crypto.pbkdf2)('a', 'b', 5e4, 8, 'sha1'),
      subtle: () => crypto.subtle.deriveBits(slow, key, 8),
      zlib: () => promisify(zlib.gzip)(noise),
      disk: () => fs.promises.readdir(process.cwd()),
      process: () =>
        once(unreferenced(spawn(process.execPath, ['-v'], { stdio: 'ignore' })), 'exit'),
      thread: () => once(unreferenced(new Worker('', { eval: true })), 'exit'),
      atomics: () =>
        (Atomics as any).waitAsync(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30).value,
      own: () => load('isolation').awaitOwnWork(sleep(30)),
      async server() {
        const server = unreferenced(net.createServer().listen(0, '127.0.0.1'));
        await once(server, 'listening');
        await sleep(30);
        server.close();
      },
      async handle() {
        const handle = await fs.promises.open(process.execPath);
        await sleep(30);
        await handle.close();
      },
    };
    const failures = [];
    for (const [name, work] of Object.entries(works)) {
      const { value, skipped = 0 } = await file(async () => {
        const hour = sleep(3_600_000).then(() => 'the timer won');
        const winner = await Promise.race([
          hour,
          work().then(() => load('isolation').fileClockLead()),
        ]);
        await hour;
        return winner;
      });
      if (value !== 0 || skipped < 3e6) failures.push({ name, value, skipped });
    }
    return failures;
  });
  expect(seen).toEqual([]);
});

test('what cannot be observed ends skipping for its file, which says why', async () => {
  const seen = await inFreshNode(async (kit) => {
    const { load, file, sleep } = kit;
    const { startDeadline } = load('isolation');
    const causes: (() => unknown)[] = [
      () => kit.time.noteModule(load('path').resolve('binding.node')),
      () => kit.time.noteModule('wasi'),
      () => load('fs').watch('.').close(),
      () => (process as any).binding('fs'),
      () => load('async_hooks').createHook({}),
      () => performance.eventLoopUtilization(),
      () => load('inspector').open(0, '127.0.0.1'),
    ];
    const explain = ({ skipped, reasons }: any) => (skipped ? 'skipped' : reasons?.[0].reason);
    const found = [];
    await file(() => sleep(2));
    found.push(explain(await file(() => new Promise((end) => startDeadline(end, 300)))));
    found.push(explain(await file(() => sleep(300), { realTime: 'it was asked to' })));
    for (const cause of causes) {
      found.push(explain(await file(() => (cause(), sleep(300)))));
      load('inspector').close();
    }
    const harmless = () =>
      ['fs/promises', load('path').resolve('a.js')].map((id) => kit.time.noteModule(id));
    found.push(explain(await file(() => (harmless(), sleep(60_000)))));
    return found;
  });
  expect(seen).toEqual([
    'only a timeout was pending',
    'it was asked to',
    'a native addon was loaded',
    'it loaded node:wasi',
    'it called fs.watch',
    'it used process.binding',
    'it measured the event loop',
    'it measured the event loop',
    'a debugger was attached',
    'skipped',
  ]);
});
