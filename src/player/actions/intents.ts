import type { ItemAction } from '../item-action.js';
import type { Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';
import type { Point } from '../points.js';
import { closePicker, pickAmount } from './amount.js';
import { choose } from './card.js';
import { sort } from './commands.js';

/** What a drawn button can ask for. `at` is where the button was clicked or tapped. */
export type Intent = { readonly at?: Point } & (
  | { readonly kind: 'choose'; readonly entry: ItemAction }
  | { readonly kind: 'amount'; readonly amount: number }
  | { readonly kind: 'split' | 'cancel-split' | 'sort' | 'close' }
);

export type Dispatch = (intent: Intent) => void;

export function dispatch(player: PlayerController, panel: Panel, intent: Intent): void {
  const { kind, at } = intent;
  if (at) player.set({ pointer: at });
  if (kind === 'choose') choose(player, intent.entry);
  else if (kind === 'amount') pickAmount(player, intent.amount);
  else if (kind === 'sort') sort(player, panel);
  else if (kind === 'close') player.emit(panel, { kind });
  else closePicker(player, kind === 'split');
}
