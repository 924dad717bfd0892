import type { Edit } from './edits';

/** Common text, and the change that follows it: what only `a` has, and what only `b` has. */
interface Block {
  common: string;
  a: string;
  b: string;
}

/**
 * Makes the shortest diff of two strings readable, by the semantic clean-up that Neil Fraser
 * describes in "Diff Strategies". Jest does the same, and coloured messages depend on the outcome.
 */
export function tidy(edits: Edit[]): Edit[] {
  const shortest = toBlocks(edits);
  const coarse = absorbCoincidences(shortest);
  const blocks = coarse.length < shortest.length ? simplify(coarse) : coarse;
  alignToBoundaries(blocks);
  return blocks
    .flatMap((block): Edit[] => [{ kind: 'common', text: block.common }, ...splitAtOverlap(block)])
    .filter(({ text }) => text !== '');
}

/** The last block never has a change, so every change has common text, maybe empty, on both sides. */
function toBlocks(edits: Edit[]): Block[] {
  return joinNeighbours(
    edits.map(({ kind, text }) => ({ common: '', a: '', b: '', [kind]: text })),
  );
}

const sizeOf = ({ a, b }: Block) => Math.max(a.length, b.length);

/** Joins changes with nothing between them, and common texts likewise. */
function joinNeighbours(blocks: Block[]): Block[] {
  const joined: Block[] = [{ common: '', a: '', b: '' }];
  for (const block of blocks) {
    const last = joined.at(-1)!;
    if (block.common !== '' && sizeOf(last) > 0) joined.push({ ...block });
    else
      Object.assign(last, {
        common: last.common + block.common,
        a: last.a + block.a,
        b: last.b + block.b,
      });
  }
  if (sizeOf(joined.at(-1)!) > 0) joined.push({ common: '', a: '', b: '' });
  return joined;
}

/** Common text that is no longer than the changes on both sides of it is mere chance. */
function absorbCoincidences(blocks: Block[]): Block[] {
  const kept: Block[] = [];
  for (let block of blocks) {
    for (let before = kept.at(-1); before; before = kept.at(-1)) {
      const { common, a, b } = block;
      if (common === '' || common.length > Math.min(sizeOf(before), sizeOf(block))) break;
      block = { common: before.common, a: before.a + common + a, b: before.b + common + b };
      kept.pop();
    }
    kept.push(block);
  }
  return kept;
}

/** Moves text that a change has on both sides out of it, and joins changes that can slide together. */
function simplify(blocks: Block[]): Block[] {
  for (const [block, next] of withNext(blocks)) {
    const prefix = commonPrefix(block.a, block.b);
    const [a, b] = [block.a.slice(prefix), block.b.slice(prefix)];
    const suffix = commonSuffix(a, b);
    block.common += block.a.slice(0, prefix);
    next.common = a.slice(a.length - suffix) + next.common;
    [block.a, block.b] = [a.slice(0, a.length - suffix), b.slice(0, b.length - suffix)];
  }
  const factored = joinNeighbours(blocks);
  let hasSlid = false;
  for (const [block, next] of withNext(factored)) {
    if (!canSlide(block, next)) continue;
    const text = block.a + block.b;
    if (text.endsWith(block.common)) slide(block, next, -block.common.length);
    else if (text.startsWith(next.common)) slide(block, next, next.common.length);
    else continue;
    hasSlid = true;
  }
  return hasSlid ? simplify(joinNeighbours(factored)) : factored;
}

/** Slides each plain insertion or deletion to where it starts and ends most naturally. */
function alignToBoundaries(blocks: Block[]): void {
  for (const [block, next] of withNext(blocks)) {
    if (!canSlide(block, next)) continue;
    const length = sizeOf(block);
    const text = block.common + block.a + block.b + next.common;
    const score = (start: number) =>
      boundaryScore(text, start) + boundaryScore(text, start + length);
    let start = block.common.length - commonSuffix(block.common, block.a + block.b);
    let best = start;
    while (text[start] === text[start + length]) if (score(++start) >= score(best)) best = start;
    slide(block, next, best - block.common.length);
  }
}

/** How natural it is to cut the text here: best at its ends, worst inside a word. */
function boundaryScore(text: string, index: number): number {
  if (index === 0 || index === text.length) return 6;
  const [before, after] = [text.slice(Math.max(0, index - 3), index), text.slice(index, index + 4)];
  const around = text.slice(index - 1, index + 1);
  if (/\n\r?\n$/.test(before) || /^\r?\n\r?\n/.test(after)) return 5;
  if (/[\r\n]/.test(around)) return 4;
  if (/^[^a-z\d\s]\s/i.test(around)) return 3;
  if (/\s/.test(around)) return 2;
  return /[^a-z\d]/i.test(around) ? 1 : 0;
}

/** Where the end of one side of a change is the start of the other, and is half of either, it is common. */
function splitAtOverlap({ a, b }: Block): Edit[] {
  const [forward, backward] = [overlap(a, b), overlap(b, a)];
  const length = Math.max(forward, backward);
  const edits: Edit[] = [
    { kind: 'a', text: a },
    { kind: 'b', text: b },
  ];
  if (length === 0 || length < Math.min(a.length, b.length) / 2) return edits;
  const [first, second] = (forward >= backward ? edits : edits.reverse()) as [Edit, Edit];
  return [
    { kind: first.kind, text: first.text.slice(0, -length) },
    { kind: 'common', text: second.text.slice(0, length) },
    { kind: second.kind, text: second.text.slice(length) },
  ];
}

const withNext = (blocks: Block[]) =>
  blocks.slice(1).map((next, index) => [blocks[index]!, next] as const);

const canSlide = (block: Block, next: Block) =>
  block.common !== '' && next.common !== '' && (block.a === '') !== (block.b === '');

function slide(block: Block, next: Block, distance: number): void {
  const side = block.a === '' ? 'b' : 'a';
  const text = block.common + block[side] + next.common;
  const start = block.common.length + distance;
  const end = start + block[side].length;
  [block.common, block[side], next.common] = [
    text.slice(0, start),
    text.slice(start, end),
    text.slice(end),
  ];
}

function commonPrefix(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

function commonSuffix(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.at(-1 - length) === b.at(-1 - length)) length++;
  return length;
}

/** The length of the longest end of `first` that `second` starts with. */
function overlap(first: string, second: string): number {
  let length = Math.min(first.length, second.length);
  while (length > 0 && !first.endsWith(second.slice(0, length))) length--;
  return length;
}
