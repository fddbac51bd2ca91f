import type { ItemAction } from '../item-action.js';
import type { Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';
import type { Point } from '../points.js';
import { choose } from './card.js';
import { sort, stopVerb } from './commands.js';
import { cancelDialog, confirmDialog, pickAnswer } from './dialog.js';

/** What a drawn button can ask for. `at` is where the button was clicked or tapped. */
export type Intent = { readonly at?: Point } & (
  | { readonly kind: 'choose'; readonly entry: ItemAction }
  | { readonly kind: 'pick' | 'answer'; readonly value: number }
  | { readonly kind: 'cancel-dialog' | 'stop-verb' | 'sort' | 'close' }
);

export type Dispatch = (intent: Intent) => void;

export function dispatch(player: PlayerController, panel: Panel, intent: Intent): void {
  const { kind, at } = intent;
  if (at) player.set({ pointer: at });
  if (kind === 'choose') choose(player, intent.entry);
  else if (kind === 'pick') pickAnswer(player, intent.value);
  else if (kind === 'answer') confirmDialog(player, intent.value);
  else if (kind === 'stop-verb') stopVerb(player, panel);
  else if (kind === 'sort') sort(player, panel);
  else if (kind === 'close') player.emit(panel, { kind });
  else cancelDialog(player);
}
