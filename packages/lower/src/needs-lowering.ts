/** The keyword comes first, and what precedes it is a look behind, so that V8 can skip ahead. */
const DECLARATION =
  /(?:import|export)(?<=(?:^|[;})]|\*\/)[ \t]*\w{6})(?:(?<=import)(?:\s*["'{*/]|\s+[\p{ID_Start}$_])|(?<=export)(?:\s*[{*/]|\s+(?:default|const|let|var|function|class|async)\b))/mu;
const EXPRESSION =
  /\bimport\s*(?:\(|\/\*|\.\s*meta\b)|\.\s*(?:(?:mock|unmock|deepUnmock)\s*\(|(?:en|dis)ableAutomock\b)|\bdelete[\s(]+(?:global|globalThis|window)\b/g;
const UNINDENTED_AWAIT = /^(?:(?:const|let|var|for)\b[^\n>]{0,200}?|[\w$.]+(?: = |\())?\bawait\b/m;
const OPEN_COMMENT = /^\s*(?:\* |\/\/|\/\*)(?!.*\*\/)/;

/** Type comments are full of `import('x')`, and they are no reason to parse a large package. */
function isInComment(code: string, index: number): boolean {
  const before = code.slice(Math.max(0, index - 300), index);
  const lineStart = before.lastIndexOf('\n') + 1;
  return (lineStart > 0 || index <= 300) && OPEN_COMMENT.test(before.slice(lineStart));
}

/** Tells, without parsing, whether `lower` might change this code. It errs towards yes. */
export function needsLowering(code: string): boolean {
  if (DECLARATION.test(code)) return true;
  for (const { index } of code.matchAll(EXPRESSION)) {
    if (!isInComment(code, index)) return true;
  }
  return /\bawait\s/.test(code) && (!code.includes('async') || UNINDENTED_AWAIT.test(code));
}
