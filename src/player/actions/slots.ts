// A hotbar's slots. The active slot is a property of the element, so these actions ask for a change with an event.
import type { Container } from '../../model/index.js';
import { holdOf, planCarry } from '../carry.js';
import { placeOf } from '../resolvers/drop.js';
import { cellOf, type Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';
import type { Point } from '../points.js';
import type { DisplayItem } from '../projections.js';
import { execute, run } from './commands.js';

export const cellOfSlot = ({ columns }: Container, slot: number): Point => ({
  x: slot % columns,
  y: Math.floor(slot / columns),
});

/** False when the panel has no such slot to choose, or has chosen it already. */
export function chooseSlot(player: PlayerController, panel: Panel, { x, y }: Point): boolean {
  const { container, controls } = panel;
  const slot = y * (container?.columns ?? 0) + x;
  if (controls.activeSlot === undefined || controls.activeSlot === slot || !container?.usable(x, y))
    return false;
  player.emit(panel, { kind: 'slot', slot, cell: { x, y } });
  return true;
}

/** Chooses the next or the previous slot. It wraps around, and skips the cells that cannot be used. */
export function stepSlot(player: PlayerController, panel: Panel, step: number): void {
  const { container, controls } = panel;
  if (!container || controls.activeSlot === undefined) return;
  const count = container.columns * container.rows;
  for (let steps = 1; steps < count; steps++) {
    const slot = (controls.activeSlot + steps * (step + count)) % count;
    if (chooseSlot(player, panel, cellOfSlot(container, slot))) return;
  }
}

export interface PanelPlace {
  readonly panel: Panel;
  readonly key: unknown;
}

/** Drops an item on a cell in one go. Two stored items trade places, where a drop might merge them. */
function dropOn(
  player: PlayerController,
  source: Panel,
  item: DisplayItem,
  { panel: target, key }: PanelPlace,
): void {
  const { inventory } = player;
  const { resolution, landing } = planCarry(inventory, { ...holdOf(player, source, item, {}), target, key });
  const other = player.itemAt(target, key);
  const isStored = source.controls.kind.isStorage && target.controls.kind.isStorage && !item.projection;
  if (isStored && other && !other.projection)
    run(player, target, { op: 'swap', id: item.id, ...placeOf(landing) });
  else if (resolution) execute(player, target, item, resolution);
}

/**
 * What a slot's digit does over a cell under `pickup="click"`: the item there goes to the slot, and an empty
 * cell gets the slot's item. False when it means nothing there.
 */
export function swapWithSlot(player: PlayerController, pointed: PanelPlace, slot: PanelPlace): boolean {
  const { panel } = pointed;
  const bar = slot.panel;
  if (!panel.controls.pickup || !panel.controls.kind.isPlayable || !bar.controls.kind.isPlayable)
    return false;
  const item = player.itemAt(panel, pointed.key);
  const inSlot = player.itemAt(bar, slot.key);
  // On a bar whose digits use items, a mouse that rests on an empty cell must not keep the player from a potion.
  const cell = cellOf(panel, pointed.key);
  const fetches =
    bar.controls.activeSlot !== undefined &&
    panel.controls.kind.isStorage &&
    !!cell &&
    panel.container?.usable(cell.x, cell.y);
  if (item && item.id === inSlot?.id) return false;
  if (item && (!item.projection || item.projection.verb)) dropOn(player, panel, item, slot);
  else if (!item && fetches && inSlot && !inSlot.projection) dropOn(player, bar, inSlot, pointed);
  else return false;
  return true;
}
