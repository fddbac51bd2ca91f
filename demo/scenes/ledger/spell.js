// Takes the player from a list to the search field and back. A pad has no letters, so it spells as on an arcade
// machine: up and down change the last letter, right adds one, and left removes one.
// Returns a function that says whether a pad is spelling.
window.ledger.spell = (field, lists, searchFor, onToggle) => {
  const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
  // Gameface may have no `key`.
  const [ENTER, ESCAPE, DOWN] = [13, 27, 40];
  let isSpelling = false;
  let [cameFrom] = lists;

  function setSpelling(isOn) {
    isSpelling = isOn;
    field.className = isOn ? 'search spelling' : 'search';
    onToggle();
  }

  function edit(action) {
    const [text, step] = [field.value, { up: -1, down: 1 }[action]];
    const letter = LETTERS[(LETTERS.indexOf(text.slice(-1)) + step + LETTERS.length) % LETTERS.length];
    if (step) searchFor(text.slice(0, -1) + (text ? letter : 'a'));
    else if (action === 'right') searchFor(`${text}a`);
    else if (action === 'left') searchFor(text.slice(0, -1));
    else if (action === 'cancel') searchFor('');
    if (['cancel', 'use', 'game:search'].includes(action)) setSpelling(false);
  }

  for (const list of lists)
    list.addEventListener('inventory-action', (event) => {
      if (!isSpelling && event.detail.action !== 'game:search') return;
      event.preventDefault();
      cameFrom = list;
      if (isSpelling) edit(event.detail.action);
      else if (list.device === 'gamepad') setSpelling(true);
      else field.focus();
    });
  lists[0].addEventListener('inventory-device', () => isSpelling && setSpelling(false));
  field.addEventListener('keydown', (event) => {
    if (![ENTER, ESCAPE, DOWN].includes(event.keyCode)) return;
    event.preventDefault();
    if (event.keyCode === ESCAPE) searchFor('');
    (cameFrom.items.length ? cameFrom : (lists.find(({ items }) => items.length) ?? cameFrom)).focus();
  });
  return () => isSpelling;
};
