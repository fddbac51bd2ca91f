// Copies the scenes and demos into the site, with the scripts that they load.
import { cpSync, readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { PAGES, read, REPOSITORY, write } from '../paths.mjs';

const PUBLIC = join(PAGES, 'public');
/** What needs installing or a server, or has no use on the site. */
const LEFT_OUT = /^demo\/(cluster|starters|tools|manual\.html)($|\/)|node_modules|\.md$/;
const PHASER = 'node_modules/phaser/dist/phaser.min.js';

export const isPlayableDemo = (path) => /^demo\/.*\.html$/.test(path) && !LEFT_OUT.test(path);

export function copyDemos() {
  cpSync(join(REPOSITORY, 'demo'), join(PUBLIC, 'demo'), {
    recursive: true,
    filter: (path) => !LEFT_OUT.test(relative(REPOSITORY, path).replaceAll(sep, '/')),
  });
  for (const script of ['dist/game-inventory-kit.js', 'dist/game-inventory-kit-catalog.js'])
    write(PUBLIC, script, read(REPOSITORY, script).replace(/^\/\/# sourceMappingURL=.*/m, ''));
  // Many static hosts refuse a folder called node_modules.
  cpSync(join(REPOSITORY, PHASER), join(PUBLIC, 'vendor/phaser.min.js'));
  // The Gameface demo names a script of Gameface's SDK, and uses a stand-in where that defines no engine.
  write(PUBLIC, 'demo/gameface/cohtml.js', '');

  for (const file of readdirSync(join(PUBLIC, 'demo'), { recursive: true })) {
    if (!file.endsWith('.html')) continue;
    const page = read(PUBLIC, 'demo', file)
      .replaceAll(PHASER, 'vendor/phaser.min.js')
      .replaceAll('href="manual.html"', 'href="../index.html"')
      .replace(/href="([./]*)CREDITS\.md"/g, 'href="$1../repository/demo/CREDITS.html"');
    write(PUBLIC, join('demo', file), page);
  }
}
