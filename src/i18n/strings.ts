import { format } from './format.js';

/** The keys that the `Strings` type requires. */
const REQUIRED = {
  inventory: 'Inventory',
  role: 'inventory grid',
  help: 'Arrows move, Space lifts and puts down, R turns, Enter uses, M lists actions.',
  item: '{name}, quantity {quantity}, {columns} by {rows}, {position}',
  position: 'column {column}, row {row}',
  empty: 'Empty, {position}',
  equipped: 'Equipped',
  equippedBadge: 'E',
  pending: 'Pending',
  weight: 'Weight',
  durability: 'Durability',
  quantity: 'Quantity',
  fraction: '{value} / {max}',
  compared: 'Compared with {name}',
  found: '{count} found',
  common: 'Common',
  uncommon: 'Uncommon',
  rare: 'Rare',
  epic: 'Epic',
  legendary: 'Legendary',

  actions: 'Actions',
  use: 'Use',
  equip: 'Equip',
  unequip: 'Unequip',
  open: 'Open',
  close: 'Close',
  move: 'Move',
  take: 'Take',
  turn: 'Turn',
  split: 'Split',
  resize: 'Resize',
  transfer: 'Send',
  drop: 'Drop',
  sort: 'Sort',
  undo: 'Undo',
  cancel: 'Cancel',
  fewer: 'Fewer',
  more: 'More',

  lifted: 'Lifted {name}.',
  turned: 'Turned, {columns} by {rows}.',
  over: '{container}, {position}.',
  willMerge: 'Adds to the stack.',
  willSwap: 'Swaps with {name}.',
  placed: 'Placed {name} in {container}, {position}.',
  resized: '{name}, {columns} by {rows}.',
  cancelled: 'Put {name} back.',
  used: 'Used {name}.',
  didEquip: 'Equipped {name}.',
  didUnequip: 'Unequipped {name}.',
  removed: 'Removed {name}.',
  sorted: 'Sorted.',
  done: 'Done.',

  occupied: 'Something is in the way',
  'out-of-bounds': 'Does not fit there',
  'no-space': 'No room',
  'too-heavy': 'Too heavy',
  'not-accepted': 'Does not go there',
  'stack-full': 'The stack is full',
  cycle: 'A bag cannot hold itself',
  locked: 'Locked',
  denied: '{message}',
  'unknown-item': 'It is gone',
  'unknown-type': 'Unknown item',
  'unknown-container': 'It is closed',
  invalid: '{message}',
};

/** The keys that are optional in `Strings`, so that a translation without them still compiles. */
const OPTIONAL = {
  'not-enough': 'Not enough',
  sockets: 'Sockets',
  liftHalf: 'Take half',
  markItem: 'Mark',
  unmarkItem: 'Unmark',
  isMarked: 'Marked',
  didMark: 'Marked {name}, {count} in all.',
  didUnmark: 'Unmarked {name}, {count} in all.',
  inHand: 'Holding {name}, quantity {quantity}.',
  liftedSeveral: 'Lifted {count} items.',
  slotChosen: 'Slot {slot}.',
  undone: 'Undone.',
  redone: 'Redone.',
  redo: 'Redo',
  listedItem: '{name}, quantity {quantity}',
  emptyPlace: 'Empty',
  listRole: 'inventory list',
  listHelp: 'Arrows move, Space lifts and puts down, Enter uses, M lists actions, O changes the order.',
  rowPosition: 'row {number} of {count}',
  tilePosition: 'item {number} of {count}',
  listEnd: 'end of the list',
  sortBy: 'Sort by {name}',
  sortedAscending: 'Sorted by {name}, ascending',
  sortedDescending: 'Sorted by {name}, descending',
  wheelRole: 'inventory wheel',
  wheelHelp: 'Left and right go round, Space lifts and puts down, Enter uses, M lists actions.',
  wedgePosition: 'slot {number} of {count}',
  wheelCentre: 'Nothing picked',
  isTrue: 'Yes',
  isFalse: 'No',
  placedIn: 'Placed {name} in {container}.',
  closePanel: 'Close {name}',
  howMany: 'How many?',
  chooseOne: 'Which one?',
  severalItems: '{count} items',
  didStart: 'Started.',
  didCancel: 'Cancelled.',
  isPinned: 'Pinned',
  reservedFor: 'Reserved for {names}',
  takesNothing: 'Takes nothing',
  timeLeft: '{time} left',
  timePaused: 'Paused, {time} left',
  secondsBadge: '{count}',
  minutesBadge: '{count}m',
  hoursBadge: '{count}h',
  daysBadge: '{count}d',
  oneSecond: '1 second',
  inSeconds: '{count} seconds',
  inMinutes: '{count} minutes',
  inHours: '{count} hours',
  inDays: '{count} days',
};

/** Every text that the kit shows or speaks, in English. `{name}` and the like are filled in. */
export const defaultStrings = { ...REQUIRED, ...OPTIONAL };

/** The table of texts. Further keys translate the game's own rarities and stat names. */
export type Strings = Record<keyof typeof REQUIRED, string> & Partial<Record<keyof typeof OPTIONAL, string>>;

let table = new Map<string, string | undefined>();

/** @internal */
export function useStrings(strings: Record<string, string | undefined>): void {
  table = new Map(Object.entries(strings));
}

/** A cache of texts split at their placeholders. Odd indexes hold the placeholder names. */
const splitTexts = new Map<string, string[]>();

const formatted = (value: unknown): unknown => (typeof value === 'number' ? format.number(value) : value);

/** @internal */
export function text(key: keyof Strings, values: Record<string, unknown> = {}): string {
  const pattern = table.get(key) ?? defaultStrings[key];
  if (!splitTexts.has(pattern)) splitTexts.set(pattern, pattern.split(/{(\w+)}/));
  return splitTexts
    .get(pattern)!
    .reduce((all, segment, i) => all + (i % 2 ? (formatted(values[segment]) ?? `{${segment}}`) : segment));
}

/**
 * Translates a rarity or a stat name. A name that is not in the table is only capitalized.
 * @internal
 */
export function term(name: string): string {
  const capitalized = name.charAt(0).toUpperCase() + name.slice(1);
  const english = defaultStrings[name as keyof Strings];
  // A built-in key translates the name only if its English text is that same word: `weight`, but not `role`.
  const isOtherWord = typeof english === 'string' && english !== capitalized;
  return table.get(`term.${name}`) ?? (isOtherWord ? undefined : table.get(name)) ?? capitalized;
}
