import type { Cleanups } from '../../dom/cleanups.js';
import { closeCard } from '../../player/actions/card.js';
import { cancel } from '../../player/actions/carrying.js';
import type { Surface } from '../surface.js';
import { Drag } from './drag.js';

/** Cancels a mouse drag when the game locks the pointer, because a locked pointer cannot finish the drag. */
export function listenToPointerLock({ player }: Surface, cleanups: Cleanups): void {
  const onChange = (): void => {
    const drag = Drag.of(player);
    if (!document.pointerLockElement || drag?.heldBy === 'touch') return;
    if (drag) cancel(player);
    if (!player.state.cursorShown) closeCard(player);
  };
  document.addEventListener('pointerlockchange', onChange);
  cleanups.add(() => document.removeEventListener('pointerlockchange', onChange));
}
