import { createSession, type RunOptions, type SessionOptions } from '@quipt/core';
import type { RunConfig, RunResult } from '@quipt/protocol';

export async function runOnce(
  config: RunConfig,
  { spare, signal }: SessionOptions & Pick<RunOptions, 'signal'> = {},
): Promise<RunResult> {
  const session = createSession(config, { spare });
  try {
    return await session.run({ signal });
  } finally {
    await session.close();
  }
}
