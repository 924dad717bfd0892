import type { DescribeBlock, Hook, HookType, Mode, TestEntry } from './types/state';

export function createBlock(
  name: string,
  parent?: DescribeBlock,
  mode?: Mode,
  asyncError?: Error,
): DescribeBlock {
  return {
    type: 'describeBlock',
    asyncError,
    children: [],
    hooks: [],
    mode: mode ?? parent?.mode,
    name,
    parent,
    tests: [],
  };
}

/** Whether any test in a block, at any depth, meets a condition. */
export function someTest(block: DescribeBlock, meets: (test: TestEntry) => boolean): boolean {
  return block.children.some((child) =>
    child.type === 'test' ? meets(child) : someTest(child, meets),
  );
}

/** Every test in a block, at any depth. */
export function testsUnder(block: DescribeBlock): TestEntry[] {
  return block.children.flatMap((child) => (child.type === 'test' ? child : testsUnder(child)));
}

/** A test's name after those of its blocks, as `testNamePattern` sees it. */
export function fullName(test: TestEntry): string {
  let name = test.name;
  for (let block = test.parent; block.parent; block = block.parent) name = `${block.name} ${name}`;
  return name;
}

export function hooksOf(block: DescribeBlock, type: HookType): Hook[] {
  return block.hooks.filter((hook) => hook.type === type);
}

/** The hooks around each test of a block: outermost first before it, innermost first after it. */
export function hooksAroundTests(block: DescribeBlock): { before: Hook[]; after: Hook[] } {
  const before: Hook[] = [];
  const after: Hook[] = [];
  for (let each: DescribeBlock | undefined = block; each; each = each.parent) {
    if (each.hooks.length === 0) continue;
    before.unshift(...hooksOf(each, 'beforeEach'));
    after.push(...hooksOf(each, 'afterEach'));
  }
  return { before, after };
}
