/** What a player can ask of a view. Keys, pad buttons and `perform()` all come down to these. */
export type PlayerAction =
  | 'up'
  | 'down'
  | 'left'
  | 'right'
  | 'first'
  | 'last'
  | 'page-up'
  | 'page-down'
  | 'next'
  | 'previous'
  | 'lift'
  | 'cancel'
  | 'turn'
  | 'use'
  | 'menu'
  | 'split'
  | 'transfer'
  | 'drop'
  | 'sort'
  | 'undo'
  | 'redo'
  | 'wider'
  | 'narrower'
  | 'taller'
  | 'shorter'
  | 'half'
  | 'one'
  | 'gather'
  | 'mark';

/** @internal */
export const PLAYER_ACTIONS: readonly PlayerAction[] = [
  'up',
  'down',
  'left',
  'right',
  'first',
  'last',
  'page-up',
  'page-down',
  'next',
  'previous',
  'lift',
  'cancel',
  'turn',
  'use',
  'menu',
  'split',
  'transfer',
  'drop',
  'sort',
  'undo',
  'redo',
  'wider',
  'narrower',
  'taller',
  'shorter',
  'half',
  'one',
  'gather',
  'mark',
];

/** An action of the game's own, such as `game:favourite`. The kit only reports it, as `inventory-action`. */
export type GameAction = `game:${string}`;

/** What a player plays with. */
export type InputDevice = 'mouse' | 'touch' | 'keyboard' | 'gamepad';

/**
 * Key names by action, such as `{ turn: ['Q', 'Ctrl+Space'] }`. An empty list unbinds the action. `Own` names the
 * game's own actions, if it binds any.
 */
export type KeyBindings<Own extends GameAction = never> = Partial<
  Record<PlayerAction | Own, readonly string[]>
>;
/** Button numbers of the standard gamepad layout by action, such as `{ turn: [7] }`. */
export type ButtonBindings<Own extends GameAction = never> = Partial<
  Record<PlayerAction | Own, readonly number[]>
>;

const DEFAULT_KEYS: KeyBindings = {
  up: ['ArrowUp'],
  down: ['ArrowDown'],
  left: ['ArrowLeft'],
  right: ['ArrowRight'],
  first: ['Home'],
  last: ['End'],
  'page-up': ['PageUp'],
  'page-down': ['PageDown'],
  next: ['Tab'],
  previous: ['Shift+Tab'],
  lift: ['Space'],
  cancel: ['Escape'],
  turn: ['R'],
  use: ['Enter'],
  menu: ['M', 'ContextMenu', 'Shift+F10'],
  split: ['X'],
  transfer: ['T', 'Shift+Enter'],
  drop: ['Delete'],
  sort: ['O'],
  undo: ['Ctrl+Z'],
  redo: ['Ctrl+Y', 'Ctrl+Shift+Z'],
  wider: ['Shift+ArrowRight'],
  narrower: ['Shift+ArrowLeft'],
  taller: ['Shift+ArrowDown'],
  shorter: ['Shift+ArrowUp'],
};

const DEFAULT_BUTTONS: ButtonBindings = {
  lift: [0],
  cancel: [1],
  use: [2],
  turn: [3],
  previous: [4],
  next: [5],
  menu: [6],
  transfer: [7],
  sort: [8],
  undo: [10],
  drop: [11],
  up: [12],
  down: [13],
  left: [14],
  right: [15],
};

/** The settings that add default keys and buttons. */
interface Scheme {
  readonly pickup?: string;
  readonly shiftDrag?: string;
  readonly multiple: boolean;
}

export const sharesStacks = ({ pickup, shiftDrag }: Scheme): boolean => !!(pickup ?? shiftDrag);

export const defaultKeys = (scheme: Scheme): KeyBindings => ({
  ...DEFAULT_KEYS,
  ...(sharesStacks(scheme) && { half: ['H'], one: ['N'], gather: ['G'] }),
  ...(scheme.multiple && { mark: ['K', 'Ctrl+Space'] }),
});

/** A pad has no free buttons, so the actions on stacks take over buttons that are of little use at that moment. */
export const defaultButtons = (scheme: Scheme, isCarrying: boolean): ButtonBindings => ({
  ...(sharesStacks(scheme) && (isCarrying ? { one: [2], gather: [6] } : { half: [3] })),
  ...DEFAULT_BUTTONS,
});

/** The key of each hotbar slot, in order. */
export const HOTKEYS: readonly string[] = [...'1234567890'];

export const DIRECTIONS: Partial<Record<PlayerAction, readonly [number, number]>> = {
  up: [0, -1],
  down: [0, 1],
  left: [-1, 0],
  right: [1, 0],
};

type Bindings = Partial<Record<PlayerAction, readonly (string | number)[]>>;

/** The action bound to a key or button. The game's bindings win over a default on the same input. */
export function boundAction(
  input: string | number,
  defaults: Bindings,
  custom?: Bindings,
): PlayerAction | undefined {
  const plain = (name: string | number): string => `${name}`.toLowerCase();
  const find = (bindings: Bindings): PlayerAction | undefined =>
    (Object.keys(bindings) as PlayerAction[]).find((action) =>
      bindings[action]?.some((name) => plain(name) === plain(input)),
    );
  return find({ ...custom }) ?? find({ ...defaults, ...custom });
}

/** The keys and gamepad buttons that do one action. */
export interface ActionBindings {
  /** Key names, written as in `keys`. */
  readonly keys: readonly string[];
  /** Button numbers of the standard gamepad layout. */
  readonly buttons: readonly number[];
}

/** The reverse of `boundAction`. An input that another action has taken over is left out. */
export function bindingsOf(
  action: PlayerAction,
  controls: Scheme & { readonly keys?: KeyBindings; readonly buttons?: ButtonBindings },
  isCarrying: boolean,
): ActionBindings {
  type Inputs<Input> = Partial<Record<PlayerAction, readonly Input[]>>;
  const inputs = <Input extends string | number>(defaults: Inputs<Input>, custom?: Inputs<Input>): Input[] =>
    ({ ...defaults, ...custom })[action]?.filter(
      (input) => boundAction(input, defaults, custom) === action,
    ) ?? [];
  return {
    keys: inputs(defaultKeys(controls), controls.keys),
    buttons: inputs(defaultButtons(controls, isCarrying), controls.buttons),
  };
}
