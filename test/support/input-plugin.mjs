// Commands for the real input that @web/test-runner-commands lacks: fingers, the wheel and media features.
const fingers = new WeakMap();

async function touch(page, { phase, finger, x, y }) {
  const down = fingers.get(page) ?? new Map();
  fingers.set(page, down);
  if (phase === 'start') down.set(finger, page.touchscreen.touchStart(x, y));
  else if (phase === 'move') await (await down.get(finger)).move(x, y);
  else {
    for (const each of finger === undefined ? [...down.keys()] : [finger]) {
      await (await down.get(each)).end();
      down.delete(each);
    }
  }
  await down.get(finger);
}

const sessions = new WeakMap();
async function media(page, features) {
  if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
  await sessions.get(page).send('Emulation.setEmulatedMedia', { features });
}

const COMMANDS = { touch, media, wheel: (page, deltas) => page.mouse.wheel(deltas) };

export const inputPlugin = () => ({
  name: 'input',
  async executeCommand({ command, payload, session }) {
    if (!Object.hasOwn(COMMANDS, command)) return;
    await COMMANDS[command](session.browser.getPage(session.id), payload);
    return true;
  },
});
