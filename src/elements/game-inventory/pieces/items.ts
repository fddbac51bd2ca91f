import type { DeclaringGrid } from '../markup/declared-store.js';
import { gridPiece, type GridPiece } from '../grid-scene.js';
import { ItemLayer, NEEDS } from './item-layer.js';

/** Works out which items a change of the scene concerns, and has those drawn. */
export function items(element: Element, children: DeclaringGrid): GridPiece {
  const layer = new ItemLayer(element, children);
  /** The items that must be drawn again although they are the same, as their type or their sockets are not. */
  const outdated = new Set<string>();

  return gridPiece(NEEDS, (now, before) => {
    const { setup, touched, declared, range, carry } = now;
    const { inventory, container } = setup;
    const isTouched = touched !== before.touched;
    if (isTouched) {
      for (const { id, type } of (touched.type && container?.items) || [])
        if (type === touched.type) outdated.add(id);
      for (const id of touched.holders ?? []) if (inventory.container(id)?.sockets) outdated.add(id);
    }
    // A closed panel catches up when it opens. A declared child cannot wait, since the page reads its `item`.
    if (!setup.isOpen && setup === before.setup && !children.entries.size && declared === before.declared)
      return;

    const wasProjected = layer.projected;
    layer.projected = setup.projected();
    for (const { id } of [...wasProjected, ...layer.projected]) layer.draw(now, [id]);
    // Which items light up depends on what is in hand, and on the verbs.
    const isOtherHand = carry?.item !== before.carry?.item || carry?.part !== before.carry?.part;
    const mayLightUp = isOtherHand ? inventory.verbs().length : carry && isTouched && !touched.ids.length;
    if (setup !== before.setup || mayLightUp) layer.drawAll(now, setup.edition !== before.setup?.edition);
    else if (range !== before.range) layer.scroll(now);
    if (isTouched) layer.draw(now, touched.ids);
    if (outdated.size) layer.draw(now, outdated, true);
    outdated.clear();
    if (declared !== before.declared) layer.draw(now, declared);
    if (isOtherHand || now.heldId !== before.heldId) {
      const others = [...(before.carry?.others ?? []), ...(carry?.others ?? [])];
      layer.draw(now, [before.heldId, now.heldId, ...others.map(({ id }) => id)]);
    }
    if (now.card?.item.id !== before.card?.item.id)
      layer.draw(now, [before.card?.item.id, now.card?.item.id]);
  });
}
