const LINES_AROUND = 2;
const WIDTH = 120;

/** The lines around a place, with a caret under it. Of a long line, only the part near the place. */
function codeFrame(source: string, line: number, column: number): string {
  const first = Math.max(1, line - LINES_AROUND);
  const lines = source.split(/\r?\n/).slice(first - 1, line + LINES_AROUND);
  const gutter = String(first + lines.length - 1).length;
  const from = column > WIDTH ? column - WIDTH / 2 : 0;
  return lines
    .flatMap((text, index) => {
      const number = first + index;
      const shown =
        `${String(number).padStart(gutter)} | ${text.slice(from, from + WIDTH)}`.trimEnd();
      if (number !== line) return [`  ${shown}`];
      const indent = text.slice(from, column - 1).replace(/[^\t]/g, ' ');
      return [`> ${shown}`, `  ${' '.repeat(gutter)} | ${indent}^`];
    })
    .join('\n');
}

/** A source file that we cannot turn into code. The message holds the place and a code frame. */
export class SourceError extends SyntaxError {
  constructor(path: string, source: string, offset: number, cause: string) {
    const before = source.slice(0, offset);
    const line = before.split('\n').length;
    const column = before.length - before.lastIndexOf('\n');
    super(`${path}:${line}:${column}: ${cause}\n\n${codeFrame(source, line, column)}`);
    // Our own frames would say nothing about the user's mistake.
    this.stack = `SyntaxError: ${this.message}`;
  }
}

/** Valid source that Oxc cannot compile, though another compiler may. */
export class UnsupportedSyntax extends SourceError {}
