import fc from 'fast-check';
import { createMessageDecoder, encodeMessage } from '../src';

const setupOf = (globals) => ({ type: 'setup', setup: { projects: [{ globals }] } });
const roundTrip = (message) => createMessageDecoder()(Buffer.from(encodeMessage(message)))[0];

test('messages survive being cut into chunks anywhere', () => {
  const entry = fc
    .string({ unit: 'binary' })
    .map((message) => ({ type: 'console', entry: { message } }));
  fc.assert(
    fc.property(fc.array(entry), fc.integer({ min: 1, max: 40 }), (messages, size) => {
      const bytes = Buffer.from(messages.map(encodeMessage).join(''));
      const decode = createMessageDecoder();
      const decoded = [];
      for (let at = 0; at < bytes.length; at += size) {
        decoded.push(...decode(bytes.subarray(at, at + size)));
      }
      expect(decoded).toEqual(messages);
    }),
    { seed: 1 },
  );
});

test('values that JSON would lose cross intact', () => {
  const globals = { pattern: /a/gi, big: 1n, limit: Infinity, map: new Map([[1, 2]]) };
  globals.self = globals;
  expect(roundTrip(setupOf(globals))).toEqual(setupOf(globals));
});

test('functions are dropped, and their neighbours kept', () => {
  expect(roundTrip(setupOf({ call() {}, big: 1n }))).toEqual(setupOf({ big: 1n }));
});
