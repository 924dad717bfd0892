import { createSession, type RunOptions, type SessionOptions } from '@quipt/core';
import type { RunConfig, RunResult } from '@quipt/protocol';

export async function runOnce(
  config: RunConfig,
  { spare, ...options }: SessionOptions & RunOptions = {},
): Promise<RunResult> {
  const session = createSession(config, { spare });
  try {
    return await session.run({ ...options, isLast: true });
  } finally {
    await session.close();
  }
}
