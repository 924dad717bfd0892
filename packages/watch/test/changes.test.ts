import fc from 'fast-check';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ChangeLog } from '../src/files/change-log';
import { FileTree, type Change } from '../src/files/file-tree';

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'quipt-changes-')));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

const name = fc.array(fc.constantFrom('a', 'b'), { minLength: 1, maxLength: 3 });
const edit = fc.tuple(fc.constantFrom('write', 'write', 'remove', 'swap'), name, name);
const rounds = fc.array(fc.array(edit, { minLength: 1, maxLength: 4 }), { maxLength: 8 });
type Edit = [kind: string, first: string[], second: string[]];

/** A folder under random edits, and a copy of it that hears only of the reported changes. */
class Mirror {
  readonly root = fs.mkdtempSync(join(scratch, 'm-'));
  readonly watched = { folders: [this.root], files: [], ignored: [] };
  readonly copy = new Map<string, string>();
  #writes = 0;

  apply([kind, first, second]: Edit): void {
    const [one, other] = [join(this.root, ...first), join(this.root, ...second)];
    if (kind === 'write') {
      fs.mkdirSync(one, { recursive: true });
      // Of a new length, since a file's times are coarser than these edits.
      fs.writeFileSync(join(one, 'file.js'), 'x'.repeat(++this.#writes));
    } else if (kind === 'remove') {
      fs.rmSync(one, { recursive: true, force: true });
    } else if ([one, other].every(fs.existsSync) && first[0] !== second[0]) {
      const aside = join(dirname(this.root), 'aside');
      fs.renameSync(one, aside);
      fs.renameSync(other, one);
      fs.renameSync(aside, other);
    }
  }

  hear(changes: Change[]): void {
    for (const { path } of changes) {
      if (fs.existsSync(path)) this.copy.set(path, fs.readFileSync(path, 'utf8'));
      else this.copy.delete(path);
    }
  }

  get truth(): Map<string, string> {
    const names = fs.readdirSync(this.root, { recursive: true, encoding: 'utf8' });
    const files = names.filter((it) => it.endsWith('.js')).map((it) => join(this.root, it));
    return new Map(files.map((path) => [path, fs.readFileSync(path, 'utf8')]));
  }
}

const text = (files: Map<string, string>) => [...files].sort().join('\n');

test('events alone tell of every change, through swaps and folders that come back', async () => {
  const property = fc.asyncProperty(rounds, async (all) => {
    const mirror = new Mirror();
    const onError = jest.fn();
    const log = new ChangeLog(mirror.watched, { onChanges: (it) => mirror.hear(it), onError });
    try {
      for (const edits of all) {
        for (const each of edits) mirror.apply(each);
        const truth = text(mirror.truth);
        for (let turn = 0; turn < 1000 && text(mirror.copy) !== truth; turn++) await sleep(5);
        expect(text(mirror.copy)).toBe(truth);
      }
      expect(onError).not.toHaveBeenCalled();
    } finally {
      log.close();
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 25, endOnFailure: true });
}, 60_000);

test('with no events, a sweep finds what came, went or moved, and edits of the files picked', async () => {
  const mirror = new Mirror();
  const tree = new FileTree(mirror.watched, { enter() {}, leave() {} });
  const sweep = (isPicked = () => false) => {
    mirror.hear(tree.sweep(isPicked));
    return text(mirror.copy);
  };
  const edits: Edit[] = [
    ['write', ['a', 'a', 'a'], []],
    ['write', ['b', 'a', 'a'], []],
    ['swap', ['a', 'a'], ['b', 'a']],
    ['write', ['a', 'a'], []],
    ['remove', ['b', 'a', 'a'], []],
  ];
  for (const each of edits) {
    await sleep(15);
    mirror.apply(each);
    expect(sweep()).toBe(text(mirror.truth));
  }
  mirror.apply(['write', ['a', 'a'], []]);
  expect(sweep(() => true)).toBe(text(mirror.truth));
  expect(tree.sweep(() => true)).toEqual([]);
});

test('packages and outputs are not looked at, and a new folder is taken whole', () => {
  const { root } = new Mirror();
  const at = (path: string) => join(root, path);
  const enter = jest.fn();
  const tree = new FileTree(
    { folders: [root], files: [], ignored: [at('out')] },
    { enter, leave() {} },
  );
  tree.look([root]);
  const names = ['node_modules/x/a.js', 'out/a.js', 'new/deep/a.js', 'new/b.js'];
  for (const each of names) {
    fs.mkdirSync(dirname(at(each)), { recursive: true });
    fs.writeFileSync(at(each), '');
  }
  const paths = tree.look(names.slice(0, 3).map(at)).map(({ path }) => path);
  expect(paths.sort()).toEqual([at('new/b.js'), at('new/deep/a.js')]);
  expect(enter).toHaveBeenCalledTimes(3);
});
