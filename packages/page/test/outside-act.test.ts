import { outsideAct } from '../src/driver/outside-act';

test("React's flag is off until the last of overlapping actions ends, however it ends", async () => {
  const window = { IS_REACT_ACT_ENVIRONMENT: true };
  let fail!: (error: Error) => void;
  const first = outsideAct(window, () => Promise.resolve(1));
  const second = outsideAct(window, () => new Promise((_, reject) => (fail = reject)));

  expect([await first, window.IS_REACT_ACT_ENVIRONMENT]).toEqual([1, false]);
  fail(new Error('gone'));
  await expect(second).rejects.toThrow('gone');
  expect(window.IS_REACT_ACT_ENVIRONMENT).toBe(true);
});

test('a window without the flag gets none', async () => {
  const window = {};
  await outsideAct(window, () => Promise.resolve());
  expect(window).toStrictEqual({});
});
