import fc from 'fast-check';
import { createMessageEncoder, MessageDecoder } from '../src';

const setupOf = (globals) => ({ type: 'setup', setup: { projects: [{ globals }] } });
const roundTrip = (message) =>
  new MessageDecoder().push(Buffer.from(createMessageEncoder()(message)))[0];

test('messages survive being cut into chunks anywhere', () => {
  const entry = fc
    .string({ unit: 'binary' })
    .map((message) => ({ type: 'console', entry: { message } }));
  fc.assert(
    fc.property(fc.array(entry), fc.integer({ min: 1, max: 40 }), (messages, size) => {
      const bytes = Buffer.from(messages.map(createMessageEncoder()).join(''));
      const decoder = new MessageDecoder();
      const decoded = [];
      for (let at = 0; at < bytes.length; at += size) {
        decoded.push(...decoder.push(bytes.subarray(at, at + size)));
      }
      expect(decoded).toEqual(messages);
    }),
    { seed: 1 },
  );
});

test('the events of a passing test cross intact', () => {
  const [index, startAt, duration, asserts] = [fc.nat(), fc.maxSafeNat(), fc.integer(), fc.nat()];
  const event = fc.oneof(
    fc.record({ type: fc.constant('test-start'), index }),
    fc.record({ type: fc.constant('test-pass'), index, startAt, duration, asserts }),
  );
  fc.assert(
    fc.property(event, (each) => expect(roundTrip(each)).toEqual(each)),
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

test('a message comes once, whether the journal or the pipe brings it first', () => {
  const encode = createMessageEncoder();
  const [sent, kept, later] = [0, 1, 2].map((index) => encode({ type: 'test-start', index }));
  const decoder = new MessageDecoder();
  const indexes = (messages) => messages.map(({ index }) => index);
  expect(indexes(decoder.recover(Buffer.from(kept)))).toEqual([]);
  expect(indexes(decoder.push(Buffer.from(sent)))).toEqual([0]);
  expect(indexes(decoder.recover(Buffer.from(kept + sent.slice(5) + sent)))).toEqual([1]);
  expect(indexes(decoder.push(Buffer.from(kept + later)))).toEqual([2]);
});
