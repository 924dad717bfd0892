/** A copy of the real environment variables. As in Jest, changes stay in the copy, unconverted. */
export function copyEnv(
  global: typeof globalThis,
  source: NodeJS.ProcessEnv,
  platform: NodeJS.Platform,
): NodeJS.ProcessEnv {
  const env = new global.Object() as NodeJS.ProcessEnv;
  for (const name of Object.getOwnPropertyNames(source)) env[name] = source[name];
  return platform === 'win32' ? ignoringCase(env) : env;
}

function ignoringCase(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const spelling = (key: string | symbol) => {
    if (typeof key === 'symbol' || key in env) return key;
    const lower = key.toLowerCase();
    return Object.keys(env).find((name) => name.toLowerCase() === lower) ?? key;
  };
  return new Proxy(env, {
    get: (_, key): unknown => Reflect.get(env, spelling(key)),
    set: (_, key, value) => Reflect.set(env, spelling(key), value),
    has: (_, key) => Reflect.has(env, spelling(key)),
    deleteProperty: (_, key) => Reflect.deleteProperty(env, spelling(key)),
  });
}
