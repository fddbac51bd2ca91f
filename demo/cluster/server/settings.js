// Reads the launcher's settings from the environment. docs/cluster.md lists them.

/** @throws Error that names the setting, if one is bad. */
export function readSettings(env) {
  function whole(name, fallback, least, most) {
    const text = env[name] || String(fallback);
    if (/^\d+$/.test(text) && text >= least && text <= most) return Number(text);
    throw new Error(`${name} must be a whole number from ${least} to ${most}, not "${text}".`);
  }

  function urls(name, pattern, example) {
    if (!env[name]) return;
    const list = env[name].split(',').map((text) => text.trim());
    const bad = list.find((text) => {
      const url = text.replaceAll('{port}', '2567');
      return !pattern.test(url) || !URL.canParse(url);
    });
    if (bad === undefined) return list;
    throw new Error(`${name} must be addresses such as ${example}, with commas between them, not "${bad}".`);
  }

  const { REDIS_URL, WORLD, HOST, PUBLIC_HOST, PUBLIC_URL } = env;
  // The message leaves the address out, since it may hold a password.
  if (REDIS_URL && !(/^rediss?:\/\/[^/?]+(\/\d*)?(\?.*)?$/.test(REDIS_URL) && URL.canParse(REDIS_URL)))
    throw new Error('REDIS_URL must start with redis:// or rediss://, and its database must be a number.');
  if (WORLD && !/^[\w-]{1,40}$/.test(WORLD))
    throw new Error(`WORLD must be 1 to 40 ASCII letters, digits, dashes or underscores, not "${WORLD}".`);
  if (PUBLIC_HOST?.includes('/'))
    throw new Error('PUBLIC_HOST must be a host name alone. For a whole address, set PUBLIC_URL.');
  if (['0.0.0.0', '::'].includes(HOST) && !PUBLIC_HOST && !PUBLIC_URL)
    throw new Error(
      `With HOST=${HOST}, set PUBLIC_HOST or PUBLIC_URL to say how players reach this machine.`,
    );

  const processes = whole('PROCESSES', 3, 1, 16);
  const origins = urls('ORIGINS', /^https?:\/\/[^/?#@*{]+\/?$/, 'https://www.example.com');
  return {
    processes,
    port: whole('PORT', 2567, 0, 65536 - processes),
    host: HOST || undefined,
    publicHost: PUBLIC_HOST || undefined,
    publicUrls: urls('PUBLIC_URL', /^https?:\/\/[^/?#@*{]+(\/[\w./-]*)?$/, 'https://play.example.com/{port}'),
    origins: origins?.map((text) => new URL(text).origin),
    redisUrl: REDIS_URL || undefined,
    world: WORLD || undefined,
    dataDir: env.DATA_DIR || undefined,
  };
}
