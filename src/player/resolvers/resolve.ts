import { dropAnywhere } from './anywhere.js';
import { merge, move, split, stay, swap } from './drop.js';
import type { Resolution, Gesture, Resolver, GestureContext } from './resolver.js';
import { giveBack, placeCopy, sendCopy } from './palette.js';
import { resize, turn } from './reshape.js';
import { send } from './transfer.js';
import { consume, equip, openBag } from './use.js';
import { dropVerb, nowhere, verbsOn } from './verbs.js';
import { swapIntoHand, swapProductIntoHand } from './waiting.js';

/** The resolvers in order of priority. For each gesture, the first one that returns a resolution wins. */
const RESOLVERS: readonly Resolver[] = [
  giveBack,
  placeCopy,
  stay,
  swapProductIntoHand,
  dropVerb,
  dropAnywhere,
  merge,
  swapIntoHand,
  split,
  swap,
  move,
  nowhere,

  verbsOn('use'),
  consume,
  equip,
  openBag,

  verbsOn('transfer'),
  sendCopy,
  send,

  verbsOn('menu'),
  verbsOn('discard'),
  turn,
  resize,
];

const applies = (resolver: Resolver, gesture: Gesture, { item }: GestureContext): boolean =>
  resolver.on === gesture && (!item.projection || !!resolver.takesProjections);

/** What a gesture would do. */
export function resolveGesture(gesture: Gesture, context: GestureContext): Resolution | undefined {
  for (const resolver of RESOLVERS) {
    const resolutions = applies(resolver, gesture, context) && resolver.resolve(context);
    const first = Array.isArray(resolutions) ? resolutions[0] : resolutions;
    if (first) return first;
  }
}

/** The resolutions of every resolver, and not only of the first, for a menu. */
export const resolveAll = (gesture: Gesture, context: GestureContext): Resolution[] =>
  RESOLVERS.flatMap((resolver) => (applies(resolver, gesture, context) && resolver.resolve(context)) || []);

/** What a gesture would do, and whether the store would accept that. */
export function previewGesture(gesture: Gesture, context: GestureContext): Resolution | undefined {
  const resolution = resolveGesture(gesture, context);
  return resolution?.command
    ? { ...resolution, result: resolution.result ?? context.inventory.check(resolution.command) }
    : resolution;
}
