import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';

/** Runs in a process of its own, since it tampers with all of Node. */
function inFreshNode(work: (isolation: any, require: any) => unknown) {
  const entry = createRequire(__filename).resolve('@quipt/isolation/internal');
  const code = `process.on('warning', (w) => /punycode|sys|WASI|_stream|_tls|SQLite/i.test(w.message) || console.log(w))
    console.log(JSON.stringify((${String(work)})(require(${JSON.stringify(entry)}), require)))`;
  const output = execFileSync(process.execPath, ['--no-warnings', '-e', code], {
    encoding: 'utf8',
  });
  return JSON.parse(output);
}

test('a patch anywhere inside a module is undone, and its state is not', () => {
  const seen = inFreshNode(({ SharedObjects, loadCoreModule }, load) => {
    const paths = `stream.promises.finished stream.Readable.prototype.pipe stream.Readable.from
      fs.promises.readFile fs.realpathSync.native fs.readFile.mark fs.ReadStream fs.Stats.prototype.isFile
      fs.ReadStream.prototype._read crypto.webcrypto.getRandomValues crypto.subtle.digest
      http.globalAgent http.globalAgent.maxSockets http.STATUS_CODES.200 http.METHODS.0
      https.globalAgent.options.rejectUnauthorized util.inspect.defaultOptions.depth util.types.isDate
      util.inspect.styles.number util.TextDecoder.prototype.decode util.MIMEType.prototype.toString
      path.win32.join os.constants.mark events.defaultMaxListeners dns.promises.lookup
      timers.promises.setTimeout assert.strict.equal buffer.Blob.prototype.text buffer.INSPECT_MAX_BYTES
      module.globalPaths.9 perf_hooks.performance.now url.URL.prototype.toJSON`.split(/\s+/);
    const leaked = paths.filter((path) =>
      // The second round starts from what the first has left.
      [1, 2].some(() => {
        const [name, ...keys] = path.split('.');
        const key = keys.pop()!;
        const shared = new SharedObjects();
        shared.watch(loadCoreModule(name));
        const holder = () => keys.reduce((each, next) => each[next], load(name));
        const before = holder()[key];
        holder()[key] = 7;
        const isPatched = holder()[key] === 7;
        shared.restore();
        return !isPatched || holder()[key] !== before;
      }),
    );

    const shared = new SharedObjects();
    for (const name of load('module').builtinModules) {
      if (name !== 'process') shared.watch(loadCoreModule(name.replace('node:', '')));
    }
    load('http').globalAgent.sockets.pooled = [];
    load('http').globalAgent.totalSocketCount = 1;
    load('module')._cache.loaded = {};
    shared.restore();
    const { sockets, totalSocketCount } = load('http').globalAgent;
    const kept = ['pooled' in sockets, totalSocketCount, 'loaded' in load('module')._cache];
    return { leaked, kept, usingDomains: load('events').usingDomains };
  });
  expect(seen).toEqual({ leaked: [], kept: [true, 1, true], usingDomains: true });
});

test("Quipt's own patches outlast a file, stand in for the real thing, and can be undone", () => {
  const seen = inFreshNode(({ SharedObjects, patch, withRealFs }, load) => {
    const fs = load('fs');
    const original = fs.statSync;
    const shared = new SharedObjects();
    shared.watch(fs);
    const undo = patch(fs, 'statSync', { value: function ours() {} });
    fs.statSync = function fake() {};
    const names = [withRealFs(() => fs.statSync.name), fs.statSync.name];
    shared.restore();
    names.push(fs.statSync.name);
    undo();
    shared.watch(fs);
    shared.restore();
    return [...names, fs.statSync === original];
  });
  expect(seen).toEqual(['ours', 'fake', 'ours', true]);
});

test('watchers hear doors, also those of a module that loads later, until they stop', () => {
  const seen = inFreshNode(
    ({ watchOutside, shieldLoader, before, isOwnWork, withRealFs }, load) => {
      const fs = load('fs');
      const original = fs.existsSync;
      const heard: string[] = [];
      const watch = (who: string, names: RegExp) =>
        watchOutside(({ kind, owner, name }: any) =>
          names.test(name)
            ? before(() =>
                heard.push(`${who} ${kind} ${owner}.${name}${isOwnWork() ? ' own' : ''}`),
              )
            : undefined,
        );
      shieldLoader();
      const stops = [watch('a', /^(existsSync|uptime)$/), watch('b', /^existsSync$/)];
      const { existsSync } = fs;
      existsSync('.');
      stops[1]();
      withRealFs(() => fs.existsSync('.'));
      load('node:os').uptime();
      stops[0]();
      existsSync('.');
      return { heard, isRestored: fs.existsSync === original };
    },
  );
  expect(seen).toEqual({
    heard: [
      'b disk fs.existsSync',
      'a disk fs.existsSync',
      'a disk fs.existsSync own',
      'a system os.uptime',
    ],
    isRestored: true,
  });
});

test('aliases nest, and the loader is given back when its last user leaves', () => {
  const seen = inFreshNode(({ withAliases, shieldLoader }, load) => {
    const original = load('module')._load;
    const unshield = shieldLoader();
    const found = withAliases({ a: () => 1, b: () => 2 }, () => [
      withAliases({ a: () => 3 }, () => [load('a'), load('b')]),
      load('a'),
    ]);
    const isPatched = load('module')._load !== original;
    unshield();
    return [found, isPatched, load('module')._load === original];
  });
  expect(seen).toEqual([[[3, 2], 1], true, true]);
});
