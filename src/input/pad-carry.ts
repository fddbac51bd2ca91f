// Tracks which pad controls each player's carry. Such a carry survives a loss of focus, and is cancelled when
// that pad, and no other, disconnects.
import type { PlayerController } from '../player/controller.js';

const pads = new WeakMap<PlayerController, number>();

/** The index of the pad that last acted on the carried item, unless a key has acted since. */
export const carryingPad = (player: PlayerController): number | undefined => pads.get(player);

/** Pass the index after a pad has acted. Omit it after a key has acted or a carry has ended. */
export function noteCarryingPad(player: PlayerController, index?: number): void {
  const { carry } = player.state;
  if (index !== undefined && carry && !carry.byPointer) pads.set(player, index);
  else pads.delete(player);
}
