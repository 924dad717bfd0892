let crypto: typeof import('node:crypto') | undefined;

/** 132 bits of SHA-256. A run in which no stamp has changed never loads `node:crypto`. */
export function digest(content: string | Uint8Array): string {
  crypto ??= require('node:crypto') as typeof import('node:crypto');
  return crypto.hash('sha256', content, 'base64url').slice(0, 22);
}
