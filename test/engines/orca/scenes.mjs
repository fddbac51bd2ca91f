// What a blind player does on page.html, and must hear. Each scene starts on a fresh page, before the backpack.
// A step is a key by X's name, then what must be said. `{ is }` is what the store must then hold.

const ENTER = ['Tab', /Backpack/, /Focus mode/];
const TO_SWORD = [ENTER, ['Right', /Sword/]];
const TO_POTIONS = [...TO_SWORD, ['Right', /Potion/]];
const TO_ROCK = [...TO_POTIONS, ['Right', /Potion/], ['Right', /Rock/]];

export const SCENES = {
  'find an item and hear its facts': [
    ['Tab', /Backpack/, /4 rows 6 columns/, /Arrows move/, /Focus mode/, /Empty, column 1, row 1/],
    ['Down', /Pouch/, /column 1, row 2/],
    ['Down', /Empty, column 1, row 3/],
    ['Right', /Sword/, /1 by 3/, /Notched by many duels/, /Damage\W+12/],
    ['Right', /Empty, column 3/],
    ['Tab', /Chest/, /Anvil/],
    ['Tab', /Hand/, /Empty/],
    ['Tab', /Leave/, /Browse mode/],
  ],
  'move, turn and undo': [
    ...TO_SWORD,
    ['space', /Lifted Sword/],
    ['Down', /column 2, row 2/],
    ['r', /Turned, 3 by 1/],
    ['space', /Placed Sword in Backpack/, { is: ['sword', { rotation: 90 }] }],
    ['ctrl+z', /Sword/, /column 2, row 1/, { is: ['sword', { x: 1, y: 0, rotation: 0 }] }],
    ['ctrl+y', /Sword/, { is: ['sword', { rotation: 90 }] }],
  ],
  'carry to another grid, and put back': [
    ...TO_POTIONS,
    ['space', /Lifted Potion/],
    ['Tab', /Chest/],
    ['Escape', /Put Potion back/, { is: ['few', { container: 'bag' }] }],
  ],
  split: [
    ...TO_POTIONS,
    ['x', /Split/, /\b2\b/],
    ['Right', /\b3\b/],
    ['Return', /Lifted Potion/, /Quantity 3/],
    ['Down', /column 3, row 2/],
    ['space', /Placed Potion/, /column 3, row 2/, { is: ['few', { quantity: 2 }] }],
    ['Up', /Potion, quantity 2/],
  ],
  use: [
    ...TO_POTIONS,
    ['Return', /Used Potion/, { is: ['few', { quantity: 4 }] }],
    ['Return', /Used Potion/, { is: ['few', { quantity: 3 }] }],
    ['Left', /Sword/],
    ['Return', /Equipped Sword/, { is: ['sword', { container: 'hand' }] }],
  ],
  'the menu': [
    ...TO_POTIONS,
    ['m', /Actions/, /Use/],
    ['Down', /Move/],
    ['Escape', /Potion, quantity 5/],
    ['m', /Actions/, /Use/],
    ['Return', /Used Potion/, { is: ['few', { quantity: 4 }] }],
    ['Down', /Empty, column 3, row 2/],
  ],
  'refused: locked, and by a rule of the game': [
    ...TO_ROCK,
    ['space', /Locked/],
    ['space', /Locked/],
    ['Right', /Letter/],
    ['t', /The queen must have it/, { is: ['letter', { container: 'bag' }] }],
  ],
  'refused: a full stack, and something in the way': [
    ...TO_POTIONS,
    ['x', /Split/],
    ['Return', /Lifted Potion/],
    ['Right', /The stack is full/],
    ['Left', /column 3, row 1/],
    ['Left', /Something is in the way/],
    ['space', /Something is in the way/, { is: ['few', { quantity: 5 }] }],
  ],
  'refused: too large': [
    ...TO_SWORD,
    ['space', /Lifted Sword/],
    ['Tab', /Chest/, /Does not fit there/],
    ['space', /Does not fit there/, { is: ['sword', { container: 'bag' }] }],
  ],
  'refused: no room': [
    ...TO_ROCK,
    ['Down', /Empty/],
    ['Down', /Shield/],
    ['t', /No room/, { is: ['shield', { container: 'bag' }] }],
  ],
  'refused: too heavy, and the wrong kind': [
    ENTER,
    ['Tab', /Anvil/],
    ['t', /Too heavy/],
    ['space', /Lifted Anvil/],
    ['Tab', /Hand/, /Does not go there/],
    ['space', /Does not go there/, { is: ['anvil', { container: 'chest' }] }],
  ],
  'refused: a bag into itself': [
    ENTER,
    ['Down', /Pouch/],
    ['Return', /Pouch/, /Empty, column 1, row 1/],
    ['shift+Tab', /Backpack/, /Pouch/],
    ['space', /Lifted Pouch/],
    ['Tab', /Chest/],
    ['Tab', /Hand/],
    ['Tab', /A bag cannot hold itself/],
  ],
};

/** The backpack is a list here, ordered by name: letter, two stacks of potions, pouch, rock, shield and sword. */
export const LIST_SCENES = {
  'list: a row is read with its column names': [
    ['Tab', /Backpack/, /8 rows 4 columns/, /O changes the order/, /Focus mode/, /Letter/, /row 1 of 7/],
    ['Down', /Potion, quantity 5, Kind Consumable, row 2 of 7/],
    ['End', /Sword, quantity 1, Kind Weapon, Damage 12, row 7 of 7/, /Notched by many duels/],
    ['Tab', /Chest/, /Anvil/],
  ],
  'list: change the order': [
    ENTER,
    ['Up', /Sorted by Name, ascending/],
    ['Right', /Sort by Quantity/],
    ['Return', /Sorted by Quantity, ascending/],
    ['Return', /Sorted by Quantity, descending/],
    ['Down', /Potion, quantity 10/, /row 1 of 7/],
    ['o', /Sorted by Kind, ascending/],
  ],
  'list: use, and carry to a grid and back': [
    ENTER,
    ['Down', /Potion, quantity 5/],
    ['Return', /Used Potion/, { is: ['few', { quantity: 4 }] }],
    ['m', /Actions/, /Use/],
    ['Escape', /Potion, quantity 4/],
    ['space', /Lifted Potion/],
    ['Tab', /Chest/],
    ['Right', /column 2, row 1/],
    ['space', /Placed Potion in Chest/, { is: ['few', { container: 'chest' }] }],
    ['space', /Lifted Potion/],
    ['shift+Tab', /Backpack, row \d of 6/],
    ['End', /end of the list/],
    ['space', /Placed Potion in Backpack, row \d of 7/, { is: ['few', { container: 'bag' }] }],
  ],
};
