import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createRequire, SourceMap } from 'node:module';
import { test } from 'node:test';
import { bin, project, start } from './support/project.mjs';

// Node 20 has no WebSocket of its own.
const { WebSocket } = createRequire(import.meta.resolve('jsdom'))('ws');

/** A client of the inspector protocol. The socket emits each answer and event under its id or name. */
async function connect(url) {
  const socket = new WebSocket(url).on('message', (data) => {
    const { id, method, params, result } = JSON.parse(data);
    socket.emit(method ?? String(id), params ?? result);
  });
  await once(socket, 'open');
  const next = async (name) => (await once(socket, name))[0];
  let id = 0;
  const send = (method, params) => {
    socket.send(JSON.stringify({ id: ++id, method, params }));
    return next(String(id));
  };
  return { socket, next, send };
}

/** Where an editor would put a breakpoint for a line of the source, counted from 0. */
function generatedPlace(payload, line) {
  const map = new SourceMap(payload);
  for (let lineNumber = 0; lineNumber < 20; lineNumber++) {
    for (let columnNumber = 0; columnNumber < 400; columnNumber++) {
      const { originalLine } = map.findEntry(lineNumber, columnNumber);
      if (originalLine === line) return { lineNumber, columnNumber };
    }
  }
  assert.fail(`Line ${line} is not in the map.`);
}

const CART = `interface Item {
  price: number;
}

export function total(items: Item[]): number {
  const sum: number = items.length * 21;
  return sum;
}`;

test('a breakpoint in TypeScript stops at its line', { timeout: 60_000 }, async (t) => {
  const app = project({
    'cart.ts': CART,
    'cart.test.ts': `test('first line', () => { throw new Error('here'); });
      import { total } from './cart';
      test('total', () => expect(total([{ price: 1 }, { price: 2 }])).toBe(42));`,
  });
  const args = ['--inspect-brk=127.0.0.1:0', bin, '-i', `--cacheDirectory=${app.cacheDirectory}`];
  const run = start(process.execPath, args, { cwd: app.dir });
  t.after(() => run.child.kill('SIGKILL'));
  const [greeting] = await once(run.child.stderr, 'data');
  const { socket, next, send } = await connect(/ws:\S+/.exec(greeting)[0]);
  const scripts = new Map();
  socket.on('Debugger.scriptParsed', (script) => scripts.set(script.scriptId, script));
  const proceed = async (method) => (await Promise.all([next('Debugger.paused'), send(method)]))[0];

  await send('Debugger.enable');
  await proceed('Runtime.runIfWaitingForDebugger');
  // As editors do: stop before each script that has a map, to put breakpoints into it.
  await send('Debugger.setInstrumentationBreakpoint', {
    instrumentation: 'beforeScriptWithSourceMapExecution',
  });
  let script;
  while (!script?.url.endsWith('/cart.ts')) {
    script = scripts.get((await proceed('Debugger.resume')).data.scriptId);
  }
  const map = JSON.parse(Buffer.from(script.sourceMapURL.split(',')[1], 'base64'));
  assert.deepEqual([script.startLine, script.startColumn], [0, 0]);
  assert.deepEqual([map.sources, map.sourcesContent], [[app.path('cart.ts')], [CART]]);

  const location = { scriptId: script.scriptId, ...generatedPlace(map, 6) };
  await send('Debugger.setBreakpoint', { location });
  const [{ callFrameId, location: at }] = (await proceed('Debugger.resume')).callFrames;
  assert.equal(new SourceMap(map).findEntry(at.lineNumber, at.columnNumber).originalLine, 6);
  const seen = await send('Debugger.evaluateOnCallFrame', { callFrameId, expression: 'sum' });
  assert.equal(seen.result.value, 42);

  socket.close();
  const { stderr } = await run.done;
  assert.match(stderr, /cart\.test\.ts:1:34\)/);
  assert.match(stderr, /1 failed, 1 passed/);
});
