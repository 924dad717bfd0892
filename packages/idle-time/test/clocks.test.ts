import { inFreshNode } from './support/fresh-node';

jest.setTimeout(60_000);

const HOUR = 3_600_000;

test('every clock moves by the wait, in every realm, and the next file has the true time', async () => {
  const { first, second } = await inFreshNode(async ({ load, file, sleep, realNow }, hour) => {
    const { noteRealm, asOwnWork } = load('isolation');
    const vm = load('vm');
    const { File } = load('buffer');
    const realm = vm.createContext(vm.constants.DONT_CONTEXTIFY);
    const fields = { year: 'numeric', month: 'numeric', day: 'numeric', timeZone: 'UTC' } as const;
    const options = { ...fields, hour: 'numeric', minute: 'numeric', hourCycle: 'h23' } as const;
    const inRealm = (name: string, { Date, Intl }: typeof globalThis) => {
      const format = new Intl.DateTimeFormat('en-US', options);
      const parts = format.formatToParts().map(({ value }) => value);
      return {
        [`${name} Date.now`]: Date.now(),
        [`${name} new Date`]: +new Date(),
        [`${name} subclass`]: +new (class extends Date {})(),
        [`${name} Date()`]: Date.parse(Date()),
        [`${name} format`]: Date.parse(`${format.format()} UTC`),
        [`${name} formatToParts`]: Date.parse(`${parts.join('')} UTC`),
      };
    };
    const start = process.hrtime();
    const toMs = ([seconds, nanoseconds]: number[]) => seconds! * 1000 + nanoseconds! / 1e6;
    const early = new Event('early');
    const read = (): Record<string, number> => ({
      ...inRealm('own', globalThis),
      ...inRealm('other', realm),
      now: performance.now(),
      mark: performance.mark('mark').startTime,
      'new mark': new PerformanceMark('mark').startTime,
      measure: performance.measure('measure').duration,
      'measure from': performance.measure('measure', { start: 1 }).duration,
      hrtime: toMs(process.hrtime()),
      'hrtime since': toMs(process.hrtime(start)),
      bigint: Number(process.hrtime.bigint() / 1_000_000n),
      uptime: process.uptime() * 1000,
      event: new Event('now').timeStamp,
      file: new File([], 'name').lastModified,
      'global file': new globalThis.File([], 'name').lastModified,
      'fixed: event': early.timeStamp,
      'fixed: date': +new Date(0),
      'fixed: mark': performance.mark('mark', { startTime: 1 }).startTime,
      'fixed: own work': asOwnWork(() => Date.now()),
      'fixed: real': realNow(),
    });
    noteRealm(realm);
    noteRealm(realm);
    const before = read();
    const hours = () =>
      Object.entries(read()).map(
        ([name, time]) => [name, Math.round((time - before[name]!) / hour)] as const,
      );
    return { first: await file(() => sleep(hour).then(hours)), second: await file(hours) };
  }, HOUR);

  expect(first.value).toEqual(
    first.value.map(([name]) => [name, name.startsWith('fixed') ? 0 : 1]),
  );
  expect(first.skipped).toBeGreaterThan(HOUR / 2);
  expect(second.value).toEqual(first.value.map(([name]) => [name, 0]));
});

test('a test cannot tell the patches from what they replace', async () => {
  const seen = await inFreshNode(async ({ file, sleep }) => {
    const { value } = await file(async () => {
      await sleep(5000);
      const format = new Intl.DateTimeFormat();
      return [
        new Date().constructor === Date,
        new Date() instanceof Date && Date.name === 'Date' && Date.length === 7,
        [Date, Date.now].every((each) =>
          /\[native code]/.test(Function.prototype.toString.call(each)),
        ),
        Number.isNaN(+new Date(undefined as never)) && Number.isInteger(Date.now()),
        Reflect.get(format, 'format') === Reflect.get(format, 'format'),
        !process.getActiveResourcesInfo().includes('Immediate'),
        !Object.keys(globalThis).some((name) => name.includes('quipt')),
      ];
    });
    return value;
  });
  expect(seen).toEqual(Array(7).fill(true));
});

test('a timer is never early by a finer clock, whatever was done since it was set', async () => {
  const { value } = await inFreshNode(({ file, sleep, realNow }) =>
    file(async () => {
      const early = [];
      for (let round = 0; round < 60; round++) {
        const start = performance.now();
        const waiting = sleep(10_000);
        for (const end = realNow() + 1 + round / 30; realNow() < end;);
        await waiting;
        if (performance.now() - start < 10_000) early.push(round);
      }
      return early;
    }),
  );
  expect(value).toEqual([]);
});

test('a patched function prints as it did', async () => {
  const { patched, plain } = await inFreshNode(async ({ load }) => {
    const texts =
      '[Date, Date.now, Intl.DateTimeFormat.prototype.formatToParts, Function.prototype.toString].map(String)';
    const vm = load('vm');
    return { patched: vm.runInThisContext(texts), plain: vm.runInNewContext(texts) };
  });
  expect(patched).toEqual(plain);
});

test('a file that FormData makes has the time of the test file', async () => {
  const { value } = await inFreshNode(async ({ load, file, sleep }, hour) => {
    load('isolation').noteGlobalUse('FormData');
    const form = new FormData();
    return file(async () => {
      await sleep(hour);
      form.append('name', new Blob([]), 'name.txt');
      return Date.now() - (form.get('name') as File).lastModified;
    });
  }, HOUR);
  expect(value).toBeLessThan(HOUR / 2);
});

test("a context that a test makes has the file's clock, or else ends the skipping", async () => {
  const seen = await inFreshNode(async ({ load, file, sleep }) => {
    const vm = load('vm');
    const sandboxes: Record<string, () => unknown> = {
      none: () => undefined,
      plain: () => ({ a: 1 }),
      uncontextified: () => vm.constants.DONT_CONTEXTIFY,
      frozen: () => Object.freeze({}),
      proxy: () => new Proxy({}, {}),
      hiding: () => ({ Intl: {} }),
    };
    const results: Record<string, object> = {};
    for (const [name, sandbox] of Object.entries(sandboxes)) {
      const { value, skipped } = await file(async () => {
        await sleep(1);
        const context = vm.createContext(sandbox());
        await sleep(400);
        const [now, isDate] = vm.runInContext(
          '[+new Date, new Date().constructor === Date]',
          context,
        );
        const hasTrace = name !== 'uncontextified' && 'Date' in context;
        return { isInStep: Math.abs(Date.now() - now) < 200, isDate, hasTrace };
      });
      results[name] = { ...value, hasSkipped: skipped > 200 };
    }
    return results;
  });
  const [moved, stopped] = [true, false].map((hasSkipped) => ({
    isInStep: true,
    isDate: true,
    hasTrace: false,
    hasSkipped,
  }));
  expect(seen).toEqual({
    ...{ none: moved, plain: moved, uncontextified: moved },
    ...{ frozen: stopped, proxy: stopped, hiding: stopped },
  });
});
