import type { Command } from '../model/index.js';

/** One entry of an item's menu. */
export interface ItemAction {
  /**
   * The built-in ones: use, equip, unequip, open, close, move, turn, split, half, resize, mark, unmark,
   * transfer, drop, sort, undo, redo, close-panel. A verb's is its name.
   */
  id: string;
  label: string;
  /** Given to the store when chosen. The entry is disabled, with the reason, while the store would refuse it. */
  command?: Command;
  /** Called when chosen, after any `command` has landed. */
  run?: () => void;
  /** Disables the entry, with this reason. */
  disabled?: string;
}
