import { availableParallelism, totalmem } from 'node:os';
import { BadValue, isString, type Kind } from './kind';

const isAmount = (value: unknown): value is number | string =>
  typeof value === 'number' || isString(value);

export const failureCount: Kind<boolean | number> = {
  label: 'boolean | number',
  syntax: 'count',
  example: '3',
  accepts: (value) => typeof value === 'boolean' || typeof value === 'number',
  settle: Number,
};

export const workerCount: Kind<number | string> = {
  label: 'number | percentage',
  syntax: 'string',
  example: '"50%"',
  accepts: isAmount,
  settle(value) {
    const count = Number.parseInt(String(value), 10);
    if (!(count >= 0)) throw new BadValue(`"${value}" is no count. Give one like 4 or "50%".`);
    const isShare = String(value).trim().endsWith('%');
    return Math.max(1, isShare ? Math.floor((count / 100) * availableParallelism()) : count);
  },
};

export const memorySize: Kind<number | string> = {
  label: 'number | size',
  syntax: 'string',
  example: '"512MB"',
  accepts: isAmount,
  settle(value) {
    const match = /^(\d*\.?\d+)\s*(?:(%)|([kmg])(ib|b)?)?$/i.exec(String(value).trim());
    if (!match)
      throw new BadValue(`"${value}" is no size. Give one like "512MB", "1GiB" or "20%".`);
    const [, digits, percent, prefix, suffix] = match;
    const amount = Number(digits);
    if (percent) return Math.floor((amount / 100) * totalmem());
    if (!prefix) return Math.floor(amount <= 1 ? amount * totalmem() : amount);
    const base = suffix?.toLowerCase() === 'ib' ? 1024 : 1000;
    return Math.floor(amount * base ** ('kmg'.indexOf(prefix.toLowerCase()) + 1));
  },
};

export const shard: Kind<string> = {
  label: 'index/count',
  syntax: 'string',
  example: '1/4',
  accepts: isString,
  settle(value) {
    const [shardIndex = 0, shardCount = 0] = /^\d+\/\d+$/.test(value)
      ? value.split('/').map(Number)
      : [];
    if (shardIndex >= 1 && shardIndex <= shardCount) return { shardIndex, shardCount };
    throw new BadValue(`"${value}" is no shard. Give <n>/<m> with n from 1 to m, like 1/4.`);
  },
};
