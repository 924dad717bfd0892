const quoteCount = (line: string) => line.replace(/\\./g, '').split('"').length - 1;

/**
 * A snapshot's lines without their indentation, so that a diff can ignore a change of depth. Gives
 * `undefined` where leading spaces may be content: in a string of several lines, or in markup text.
 */
export function dedentLines(lines: readonly string[]): string[] | undefined {
  const result: string[] = [];
  /** The depths of the elements that are open. */
  const elements: number[] = [];
  let inText = false;
  for (const line of lines) {
    const depth = /^(?: {2})*/.exec(line)![0].length;
    const content = line.slice(depth);
    if (quoteCount(content) % 2 === 1) return undefined;
    const isTag = /^(?:<|\/?>$)/.test(content);
    const parent = elements.at(-1);
    const isChild: boolean = parent !== undefined && !isTag;
    if (isChild && !/^[\w:-]+=|^[\]}]/.test(content) && (inText || depth !== parent! + 2)) {
      return undefined;
    }
    inText = isChild && !/^[\w:-]+=/.test(content);
    if (/^<\/|\/>,?$/.test(content) && parent === depth) elements.pop();
    else if (/^<[^/]/.test(content) && !/\/>,?$/.test(content)) elements.push(depth);
    result.push(content);
  }
  return result;
}
