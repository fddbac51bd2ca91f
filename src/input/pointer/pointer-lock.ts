import type { Cleanups } from '../../dom/cleanups.js';
import { closeCard } from '../../player/actions/card.js';
import { cancel } from '../../player/actions/carrying.js';
import type { Surface } from '../surface.js';
import { Drag } from './drag.js';

/** A locked pointer aims in the game, and cannot finish what it began in a panel. */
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
