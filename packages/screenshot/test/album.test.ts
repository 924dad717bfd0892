import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { Album, type AlbumOptions, type Shot } from '../src/album';
import { findOrphans } from '../src/names';

let folder: string;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'quipt-'))));
afterEach(() => rmSync(folder, { recursive: true }));

/** One row of grey pixels. */
function row(...shades: number[]): Buffer {
  const picture = new PNG({ width: shades.length, height: 1 });
  picture.data.set(shades.flatMap((shade) => [shade, shade, shade, 255]));
  return PNG.sync.write(picture);
}

const open = (updateSnapshot: AlbumOptions['updateSnapshot'], variant = 'here') =>
  new Album(join(folder, 'a.test.js'), { updateSnapshot, variant, failuresFolder: folder });

const shot = (picture: Buffer, more: Partial<Shot> = {}): Shot => ({
  ...{ testName: 'a', testId: 1, attempt: 1, testFailing: false, tolerance: {}, timeout: 60_000 },
  take: () => Promise.resolve(picture),
  ...more,
});

const WHOLE = { complete: true, excused: [] };
const stored = () => readdirSync(join(folder, '__screenshots__', 'a.test.js'));

async function store(...shots: Shot[]) {
  const album = open('new');
  for (const each of shots) await album.match(each);
  return album.finish(WHOLE);
}

test.each([
  ['one shade', row(0, 1), {}, /^1 of 2 pixels differs/],
  ['one shade, within the threshold', row(0, 1), { threshold: 0.1 }, undefined],
  ['one pixel that may differ', row(0, 255), { maxDiffPixels: 1 }, undefined],
  ['more than the share', row(255, 255), { maxDiffPixelRatio: 0.5 }, /^2 of 2 pixels differ/],
  ['another size', row(0, 0, 0), { maxDiffPixelRatio: 1 }, /is 3 × 1 px, but was 2 × 1 px/],
])('%s', async (_, picture, tolerance, message) => {
  await store(shot(row(0, 0)));
  const mismatch = await open('new').match(shot(picture, { tolerance }));
  expect(mismatch?.message).toEqual(message && expect.stringMatching(message));
});

test.each([{ treshold: 1 }, { threshold: 2 }, { maxDiffPixels: '1' }])(
  '%j is refused',
  (tolerance) => expect(open('new').match(shot(row(0), { tolerance }))).rejects.toThrow(/option "/),
);

test('a picture is stored once it rests, and never if it does not', async () => {
  const frames = [row(1), row(2), row(3), row(3)];
  await store(shot(row(0), { take: () => Promise.resolve(frames.shift()!) }));
  expect(await open('none').match(shot(row(3)))).toBeUndefined();

  let shade = 10;
  const moving = shot(row(0), { timeout: 0, take: () => Promise.resolve(row(shade++)) });
  expect((await open('all').match(moving))?.message).toMatch(/keeps changing/);
});

test('names that read the same, hints and repeats each have a picture', async () => {
  const names = [{ testName: 'A b' }, { testName: 'a-b' }, {}, { hint: '1' }, { testId: 2 }];
  await store(...names.map((more) => shot(row(0), more)));
  expect(stored()).toHaveLength(names.length);
});

test('a retry takes back the earlier attempt', async () => {
  expect(await store(shot(row(0)), shot(row(1), { attempt: 2 }))).toMatchObject({ added: 1 });
  expect(await open('none').match(shot(row(1)))).toBeUndefined();
});

test('a test that is meant to fail changes nothing', async () => {
  await store(shot(row(0)));
  const album = open('all');
  expect(await album.match(shot(row(9), { testFailing: true }))).toBeDefined();
  expect(album.finish(WHOLE)).toEqual({
    added: 0,
    matched: 0,
    unmatched: 0,
    updated: 0,
    obsolete: [],
  });
});

test('-u spares those of excused tests, of other systems, and of a broken run', async () => {
  await store(shot(row(0)), shot(row(0), { testName: 'a b' }));
  open('all', 'elsewhere').finish(WHOLE);
  open('all').finish({ complete: false, excused: [] });
  expect(stored()).toHaveLength(2);
  const { obsolete } = open('all').finish({ complete: true, excused: ['a'] });
  expect([obsolete, stored()]).toEqual([[expect.stringMatching(/^a-b-/)], [expect.any(String)]]);
});

test('a damaged picture is named', async () => {
  await store(shot(row(0)));
  writeFileSync(
    join(folder, '__screenshots__', 'a.test.js', stored()[0]!),
    'version https://git-lfs',
  );
  expect((await open('new').match(shot(row(0))))?.message).toMatch(/\.png is no PNG file/);
});

test("a picture is an orphan once its test file is gone, unless it is another tool's", async () => {
  const album = open('new', 'chromium-linux');
  await album.match(shot(row(0)));
  album.finish(WHOLE);
  const [own = '', other = ''] = [...stored(), 'a-1-chromium-linux.png'].map((name) =>
    join(folder, '__screenshots__', 'a.test.js', name),
  );
  expect(findOrphans([own, other], [])).toEqual([own]);
  expect(findOrphans([own], ['a.test'])).toEqual([]);
  writeFileSync(join(folder, 'a.test.js'), '');
  expect(findOrphans([own], [])).toEqual([]);
});
