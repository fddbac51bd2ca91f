import { startDevServer } from '@web/dev-server';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import config from '../../.config/web-dev-server.mjs';

test('npm start listens on this machine alone', async (t) => {
  const options = { readCliArgs: false, readFileConfig: false, logStartMessage: false };
  const started = await startDevServer({ ...options, config: { ...config, plugins: [] } });
  t.after(() => started.stop());
  assert.match((started.server!.address() as any).address, /^(127\.0\.0\.1|::1)$/);
});
