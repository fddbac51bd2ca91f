// Serves the page and what it loads, and no other file of the repository.
import { fileURLToPath } from 'node:url';
import express from 'express';

const PAGE = 'demo/cluster/page/';
const FOLDERS = [PAGE, 'demo/shared/'];
const FILES = ['dist/game-inventory-kit.js', 'demo/cluster/node_modules/colyseus.js/dist/colyseus.js'];
const root = fileURLToPath(new URL('../../../', import.meta.url));

/** `address` is this process's public one. If it has a path, a proxy may pass that path on or strip it. */
export function createSite(address, directory) {
  const base = new URL(address).pathname.replace(/\/$/, '');
  const routes = express.Router();
  routes.get('/', (_request, response) => response.redirect(`${base}/${PAGE}`));
  routes.get('/addresses.json', async (_request, response) =>
    response.set('Cache-Control', 'no-store').json(await directory.addresses()),
  );
  for (const folder of FOLDERS) routes.use(`/${folder}`, express.static(root + folder, { redirect: false }));
  for (const file of FILES) routes.get(`/${file}`, (_request, response) => response.sendFile(file, { root }));

  // In any other mode, Express puts stack traces in its error pages.
  const app = express().set('env', 'production').disable('x-powered-by');
  if (base) app.use(base, routes);
  return app.use(routes);
}
