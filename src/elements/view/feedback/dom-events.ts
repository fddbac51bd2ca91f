import type { CarryEvent, AppliedEvent, PlayerEvent } from '../../../player/events.js';
import { cellOfSlot } from '../../../player/actions/slots.js';
import { cellOf } from '../../../player/panel.js';
import type { PlayerController } from '../../../player/controller.js';
import { emit } from '../../events.js';
import { defineLayer, type Layer } from '../render-state.js';

function fireApplied(host: EventTarget, { changes, item, used }: AppliedEvent): void {
  if (changes.length) emit(host, 'inventory-change', { changes });
  for (const item of used) emit(host, 'inventory-use', { item });
  // A swap may equip one item and unequip another. The event reports the one that the player moved.
  const flipped = changes.flatMap(({ before, after }) =>
    after && after.equipped !== !!before?.equipped ? after : [],
  );
  const equipped = flipped.find(({ id }) => id === item?.id) ?? flipped[0];
  if (equipped) emit(host, 'inventory-equip', { item: equipped });
}

/** The last `inventory-aim` of each view, so that the same aim does not fire twice. */
const lastAims = new WeakMap<EventTarget, string>();

function fireCarried(host: EventTarget, { step, carry }: CarryEvent): void {
  const { item, target, landing, rotation } = carry;
  if (step !== 'aim') emit(host, 'inventory-carry', { item, step: step === 'keep' ? 'lift' : step });
  if (step === 'put' || step === 'cancel') return void lastAims.delete(host);
  const cell = target && cellOf(target, carry.key) && { x: landing.x, y: landing.y };
  const place = target && { container: landing.container, ...cell };
  const aim = place ? `${place.x} ${place.y} ${rotation} ${place.container}` : '';
  if (aim === (lastAims.get(host) ?? '')) return;
  lastAims.set(host, aim);
  emit(host, 'inventory-aim', { item, rotation, ...place });
}

/** Fires the DOM events for a player event. */
export function fireEvents(host: EventTarget, event: PlayerEvent): void {
  if (event.kind === 'landed') fireApplied(host, event);
  else if (event.kind === 'carried') fireCarried(host, event);
  else if (event.kind === 'changed') emit(host, 'inventory-change', { changes: event.changes });
  else if (event.kind === 'selected') emit(host, 'inventory-select', { item: event.item });
  else if (event.kind === 'marked') emit(host, 'inventory-mark', { marked: event.ids });
  else if (event.kind === 'device') emit(host, 'inventory-device', { device: event.device });
  else if (event.kind === 'asked') {
    if (!emit(host, 'inventory-ask', event.detail, true)) event.leaveToGame();
  } else if (event.kind === 'action') {
    if (!emit(host, 'inventory-action', { action: event.action, item: event.item }, true))
      event.leaveToGame();
  } else if (event.kind === 'refused') {
    const { reason, message } = event.refusal;
    emit(host, 'inventory-reject', { reason, message, command: event.command });
  } else if (event.kind === 'dropped') {
    const { item, quantity, point } = event;
    emit(host, 'inventory-drop', { item, quantity, clientX: point?.x, clientY: point?.y });
  }
}

/**
 * Fires `inventory-slot` when the active slot or its item changes, whether the player or the game changed it.
 */
export function slotEvents(host: EventTarget, player: PlayerController): Layer {
  let last: string | undefined;
  return defineLayer(['config', 'touched'], ({ config: { activeSlot: slot, container, panel } }) => {
    if (slot === undefined || !container) return;
    const shown = player.itemAt(panel, cellOfSlot(container, slot));
    const item = shown && player.usedFor(shown);
    const [before, now] = [last, (last = `${slot} ${item?.id}`)];
    if (before && before !== now) emit(host, 'inventory-slot', { slot, item });
  });
}
