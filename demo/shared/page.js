// Adds the scene navigation, the control hints and the credit to a demo page. Load it at the end of <body>.
// A page lists its hints as <body data-hints="Drag: Move; R: Turn" data-touch-hints="Hold: Lift">.
(() => {
  const PAGES = {
    'scenes/workbench/index.html': 'Workbench',
    'scenes/market/index.html': 'Market',
    'scenes/loadout/index.html': 'Loadout',
    'scenes/case/index.html': 'Case',
    'scenes/hologram/index.html': 'Hologram',
    'scenes/ledger/index.html': 'Ledger',
    'scenes/camp/index.html': 'Camp',
    'scenes/guild/index.html': 'Guild',
    'scenes/world/index.html': 'World',
    'index.html': 'All demos',
  };
  const HINTS =
    'Drag: Move; R: Turn; Click: Details; Right click: Use or equip; Shift + click: Send; Ctrl + Z: Undo';
  const TOUCH_HINTS = 'Hold: Lift; Second finger: Turn; Tap: Details and actions';

  const { body } = document;
  const root = document.currentScript.src.replace(/shared\/page\.js.*$/, '');
  const here = location.href.replace(/[?#].*/, '').replace(/\/$/, '/index.html');

  function add(parent, tag, className, text = '') {
    const element = parent.appendChild(document.createElement(tag));
    element.className = className;
    element.textContent = text;
    return element;
  }

  function addLink(parent, className, text, url) {
    const link = add(parent, 'a', className, text);
    link.setAttribute('href', url);
    return link;
  }

  const top = body.insertBefore(add(body, 'header', 'top'), body.firstChild);
  add(top, 'span', 'brand', 'Game Inventory Kit');
  const links = add(top, 'nav', 'links');
  for (const [path, name] of Object.entries(PAGES)) {
    const isHere = root + path === here;
    const link = addLink(links, isHere ? 'link current' : 'link', name, root + path);
    if (isHere) link.setAttribute('aria-current', 'page');
  }

  const bottom = add(body, 'footer', 'bottom');
  const hints = add(bottom, 'div', 'hints');
  const credit = add(bottom, 'p', 'credit', 'Art after ');
  addLink(credit, '', 'game-icons.net', 'https://game-icons.net');
  add(credit, 'span', '', ', ');
  addLink(credit, '', 'CC BY 3.0', 'https://creativecommons.org/licenses/by/3.0/');

  /** Shows hints for the player's device. A page calls it again to change their language. */
  window.showHints = (
    forKeys = body.getAttribute('data-hints') ?? HINTS,
    forTouch = body.getAttribute('data-touch-hints') ?? TOUCH_HINTS,
  ) => {
    const isTouch = window.matchMedia?.('(pointer: coarse)').matches;
    hints.textContent = '';
    for (const pair of (isTouch ? forTouch : forKeys).split(';').filter(Boolean)) {
      const [key, action] = pair.split(':');
      const hint = add(hints, 'div', 'hint');
      add(hint, 'kbd', 'key', key.trim());
      add(hint, 'span', '', action.trim());
    }
  };
  window.showHints();
})();
