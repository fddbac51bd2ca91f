// What the bar of hints says in the Ledger.
window.ledger.showHints = ([pack, chest], wheel, isSpelling) => {
  const isTyping = () => document.activeElement === document.getElementById('search');
  const during = (when, hints) =>
    hints.map((hint) => ({ ...hint, when: (state) => when(state) && (hint.when?.(state) ?? true) }));
  const isBrowsing = ({ isCarrying }) => wheel.closed && !isSpelling() && !isTyping() && !isCarrying;
  // With an empty hand, Tab is the browser's and does not go round.
  const tabsBack = ({ device }) => device === 'keyboard' && document.activeElement === chest;

  return window.showHintBar(
    [pack, chest],
    [
      ...during(isBrowsing, [
        { action: ['left', 'right'], label: 'Category' },
        { action: 'use', label: 'Use or take', mouse: 'Right click' },
        { keys: ['R'], buttons: [2], label: 'Store or take all', mouse: false },
        { label: 'Store or take', mouse: 'Drag or Shift + Click', touch: 'Hold and drag' },
        { keys: ['F'], buttons: [3], label: 'Favourite' },
        { action: 'menu', label: 'Actions', mouse: 'Click', touch: 'Tap' },
        { keys: ['Q'], buttons: [6], label: 'Hold for the wheel' },
        { action: 'sort', label: 'Sort', mouse: 'Click a heading', touch: 'Tap a heading' },
        { keys: ['S'], buttons: [9], label: 'Search', mouse: false },
        { action: 'next', label: 'Other list', when: (state) => !tabsBack(state) },
        { action: 'previous', label: 'Other list', when: tabsBack },
      ]),
      ...during(
        ({ isCarrying }) => isCarrying,
        [
          { action: 'next', label: 'Other list' },
          { action: 'use', label: 'Put down', mouse: 'Release', touch: 'Release' },
          { action: 'cancel', label: 'Put back', mouse: true },
        ],
      ),
      ...during(
        ({ isCarrying }) => !wheel.closed && !isCarrying,
        [
          { keys: ['Arrows'], buttons: ['LS'], label: 'Pick', mouse: 'Point' },
          { keys: ['Q'], buttons: [6], label: 'Let go to use', mouse: false },
          { label: 'Use', mouse: 'Click or let go of Q', touch: 'Tap' },
          { action: 'cancel', label: 'Close', mouse: true, touch: 'Tap the middle' },
        ],
      ),
      ...during(isSpelling, [
        { buttons: [12, 13], label: 'Change the letter' },
        { buttons: [15], label: 'Add a letter' },
        { buttons: [14], label: 'Remove it' },
        { buttons: [0], label: 'Done' },
        { buttons: [1], label: 'Clear' },
      ]),
      ...during(isTyping, [
        { keys: ['Enter'], label: 'Done', touch: 'Enter' },
        { keys: ['Escape'], label: 'Clear' },
      ]),
    ],
  );
};
