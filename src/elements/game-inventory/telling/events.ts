import type { Carried, Landed, News } from '../../../player/news.js';
import { cellOfSlot } from '../../../player/actions/slots.js';
import { cellOf } from '../../../player/panel.js';
import type { Player } from '../../../player/player.js';
import { emit } from '../../events.js';
import { piece, type Piece } from '../scene.js';

function fireLanded(host: EventTarget, { changes, command, item }: Landed): void {
  if (changes.length) emit(host, 'inventory-change', { changes });
  if (command.op === 'use' && item) emit(host, 'inventory-use', { item });
  // In a swap two items may change: the one that the player holds tells the story.
  const flipped = changes.flatMap(({ before, after }) =>
    after && after.equipped !== !!before?.equipped ? after : [],
  );
  const equipped = flipped.find(({ id }) => id === item?.id) ?? flipped[0];
  if (equipped) emit(host, 'inventory-equip', { item: equipped });
}

/** Where each grid's item was last aimed. */
const lastAims = new WeakMap<EventTarget, string>();

function fireCarried(host: EventTarget, { step, carry }: Carried): void {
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

/** Tells the game what has happened on a grid. */
export function fireEvents(host: EventTarget, news: News): void {
  if (news.kind === 'landed') fireLanded(host, news);
  else if (news.kind === 'carried') fireCarried(host, news);
  else if (news.kind === 'changed') emit(host, 'inventory-change', { changes: news.changes });
  else if (news.kind === 'selected') emit(host, 'inventory-select', { item: news.item });
  else if (news.kind === 'marked') emit(host, 'inventory-mark', { marked: news.ids });
  else if (news.kind === 'device') emit(host, 'inventory-device', { device: news.device });
  else if (news.kind === 'refused') {
    const { reason, message } = news.refusal;
    emit(host, 'inventory-reject', { reason, message, command: news.command });
  } else if (news.kind === 'dropped') {
    const { item, quantity, point } = news;
    emit(host, 'inventory-drop', { item, quantity, clientX: point?.x, clientY: point?.y });
  }
}

/** Tells the game of another active slot, or of another item in it, whoever has made the change. */
export function slotEvents(host: EventTarget, player: Player): Piece {
  let last: string | undefined;
  return piece(['setup', 'touched'], ({ setup: { activeSlot: slot, container, panel } }) => {
    if (slot === undefined || !container) return;
    const shown = player.itemAt(panel, cellOfSlot(container, slot));
    const item = shown && player.usedFor(shown);
    const [before, now] = [last, (last = `${slot} ${item?.id}`)];
    if (before && before !== now) emit(host, 'inventory-slot', { slot, item });
  });
}
