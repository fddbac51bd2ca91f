// Which pad steers each player's carry. Only the loss of that pad ends the carry, and it needs no focus.
import type { PlayerController } from '../player/controller.js';

const pads = new WeakMap<PlayerController, number>();

/** The index of the pad that last acted on the item in hand, unless a key has since. */
export const carryingPad = (player: PlayerController): number | undefined => pads.get(player);

/** Call with an index after a pad has acted, and with none after a key has or a carry has ended. */
export function noteCarryingPad(player: PlayerController, index?: number): void {
  const { carry } = player.state;
  if (index !== undefined && carry && !carry.byPointer) pads.set(player, index);
  else pads.delete(player);
}
