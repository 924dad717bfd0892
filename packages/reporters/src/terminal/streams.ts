export type Write = (text: string) => void;

/** Takes a stream's `write` now, since a test that runs in this process may replace it later. */
export function writerOf(stream: NodeJS.WritableStream): Write {
  const write = stream.write.bind(stream);
  return (text) => {
    if (text !== '') write(text);
  };
}

/** Whether a person is watching, so that lines may be redrawn. */
export function isInteractive(): boolean {
  const { CI, TERM } = process.env;
  const inCi = Boolean(CI) && CI !== 'false';
  return process.stdout.isTTY && process.stderr.isTTY && !inCi && TERM !== 'dumb';
}
