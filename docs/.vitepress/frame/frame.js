// Runs one live example in its frame, with a bar for the clock and the reset, and its console output.
import { create } from './dom.js';
import { holdBackFocus, isolateStorage } from './isolation.js';
import * as kit from './kit.js';
import { captureConsole, output, print } from './output.js';
import { addSamples, hasPanels, noteCreatedPanels, showContainers, showCreatedPanels } from './panels.js';

const SKIP_MS = 10_000;

window.GameInventoryKit = kit;
const discardStorage = isolateStorage();
holdBackFocus();
captureConsole();

const button = (text, onclick) => create('button', { type: 'button', onclick }, text);

function reset() {
  discardStorage();
  location.reload();
}

/** Runs the clock of each store, and returns the controls for the bar. A mirror follows its server's clock. */
function runClocks(drivesClock) {
  const stores = kit.storesMade.filter(({ isMirror }) => !isMirror).map(({ inventory }) => inventory);
  if (!stores.length) return [];
  if (!drivesClock) for (const store of stores) if (!store.isClockRunning) store.runClock();
  const time = create('span', { className: 'frame-clock' });
  const showTime = () => (time.textContent = `Clock ${Math.floor(stores[0].now / 1000)} s`);
  showTime();
  setInterval(showTime, 500);
  return [time, button('+10 s', () => stores.forEach((store) => store.advance(SKIP_MS)))];
}

function fitFrame() {
  if (!frameElement) return;
  const fit = () => (frameElement.style.height = `${Math.ceil(document.body.offsetHeight) + 2}px`);
  new ResizeObserver(fit).observe(document.body);
}

export async function play({ hasScript, needsPanel, needsPage, drivesClock }) {
  const given = needsPanel && document.body.appendChild(create('game-inventory'));
  noteCreatedPanels();
  if (hasScript) await import(new URL('main.js', location.href).href).catch((error) => print('error', error));

  const extra = create('div', { className: 'frame-panels' });
  document.body.append(extra);
  showCreatedPanels(extra);
  const own = kit.storesMade.find(({ inventory }) => inventory === given.inventory);
  if (own && !given.container) given.container = own.inventory.containers()[0]?.id;

  const hasStore = kit.storesMade.length > 0;
  if (!hasStore && needsPage && !hasPanels()) extra.append(create('game-inventory'));
  const hasSamples = !hasStore && addSamples();
  if (hasStore) showContainers(extra);

  const title = create('b', {}, hasSamples ? 'Live, with sample items' : 'Live');
  const bar = create('div', { className: 'frame-bar' }, title, ...(hasStore ? runClocks(drivesClock) : []));
  bar.append(button('Reset', reset));
  document.body.prepend(bar);
  document.body.append(output);
  if (!hasPanels() && output.hidden) print('info', 'The example has run, and has printed nothing.');
  // Such a wheel is hidden until its key is held, and a frame gets keys only while it has the focus.
  const key = document.querySelector('inventory-wheel')?.hold;
  if (key) print('info', `Click in this frame, and then hold ${key} to open the wheel.`);
  document.body.classList.toggle('has-panels', hasPanels());
  document.body.dataset.started = '';
  fitFrame();
}
