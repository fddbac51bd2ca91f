// A hotbar's active slot. Like the marks, it is a property of the element.
import type { Container } from '../../model/index.js';
import type { Panel } from '../panel.js';
import type { Player } from '../player.js';
import type { Point } from '../points.js';

export const cellOfSlot = ({ columns }: Container, slot: number): Point => ({
  x: slot % columns,
  y: Math.floor(slot / columns),
});

/** False when the panel has no such slot to choose, or has chosen it already. */
export function chooseSlot(player: Player, panel: Panel, { x, y }: Point): boolean {
  const { container, controls } = panel;
  const slot = y * (container?.columns ?? 0) + x;
  if (controls.activeSlot === undefined || controls.activeSlot === slot || !container?.usable(x, y))
    return false;
  player.tell(panel, { kind: 'slot', slot, cell: { x, y } });
  return true;
}

/** Goes round, past cells that cannot be used. */
export function stepSlot(player: Player, panel: Panel, step: number): void {
  const { container, controls } = panel;
  if (!container || controls.activeSlot === undefined) return;
  const count = container.columns * container.rows;
  for (let steps = 1; steps < count; steps++) {
    const slot = (controls.activeSlot + steps * (step + count)) % count;
    if (chooseSlot(player, panel, cellOfSlot(container, slot))) return;
  }
}
