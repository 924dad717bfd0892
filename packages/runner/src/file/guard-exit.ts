/**
 * Makes `process.exit` fail the test that calls it, even if the test catches the error. A test
 * that expects an exit has to spy on it, as under Jest.
 */
export function guardExit(global: typeof globalThis, report: (error: unknown) => unknown): void {
  const process = global.process as NodeJS.Process | undefined;
  if (!process) return;
  process.exit = function exit(code) {
    const error = new global.Error(
      `process.exit called with "${code ?? ''}"\n\n` +
        "To test code that exits, replace it: jest.spyOn(process, 'exit').mockImplementation(…).",
    );
    report(error);
    throw error;
  };
}
