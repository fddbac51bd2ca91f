import type { Landed, News } from '../../../player/news.js';
import { emit } from '../../events.js';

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

/** Tells the game what has happened on a grid. */
export function fireEvents(host: EventTarget, news: News): void {
  if (news.kind === 'landed') fireLanded(host, news);
  else if (news.kind === 'changed') emit(host, 'inventory-change', { changes: news.changes });
  else if (news.kind === 'selected') emit(host, 'inventory-select', { item: news.item });
  else if (news.kind === 'refused') {
    const { reason, message } = news.refusal;
    emit(host, 'inventory-reject', { reason, message, command: news.command });
  } else if (news.kind === 'dropped') {
    const { item, quantity, point } = news;
    emit(host, 'inventory-drop', { item, quantity, clientX: point?.x, clientY: point?.y });
  } else if (news.kind === 'carried' && news.step !== 'aim') {
    emit(host, 'inventory-carry', { item: news.carry.item, step: news.step });
  }
}
