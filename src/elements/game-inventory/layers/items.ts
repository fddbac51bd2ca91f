import { defineGridLayer, type GridLayer } from '../grid-state.js';
import { NEEDS, type ItemLayer } from './item-layer.js';

/** Works out which items a change of the render state affects, and redraws only those. */
export function items(layer: ItemLayer): GridLayer {
  const { children, backlog } = layer;
  /** Items that are unchanged themselves, but need a redraw because their type or their sockets changed. */
  const outdated = new Set<string>();

  return defineGridLayer(NEEDS, (now, before) => {
    const { config, touched, declared, slice, range, carry } = now;
    const { inventory, container } = config;
    const isTouched = touched !== before.touched;
    if (isTouched) {
      for (const { id, type } of (touched.type && container?.items) || [])
        if (type === touched.type) outdated.add(id);
      for (const id of touched.holders ?? []) if (inventory.container(id)?.sockets) outdated.add(id);
    }
    if (config !== before.config) backlog.setOpen(config.isOpen);
    if (slice !== before.slice && slice.length) layer.drawSlice(now, slice);
    // A closed panel catches up when it opens. A declared child cannot wait, since the page reads its `item`.
    if (
      !config.isOpen &&
      config === before.config &&
      !children.entries.size &&
      declared === before.declared
    ) {
      if (isTouched && touched.holders?.includes(config.containerId)) layer.prepare(now, touched.ids);
      return;
    }

    const wasProjected = layer.projected;
    layer.projected = config.projected();
    for (const { id } of [...wasProjected, ...layer.projected]) layer.draw(now, [id]);
    // Which items are highlighted as targets depends on the carried item and on the verbs.
    const hasCarryChanged = carry?.item !== before.carry?.item || carry?.part !== before.carry?.part;
    const mayHighlight = hasCarryChanged
      ? inventory.verbs().length
      : carry && isTouched && !touched.ids.length;
    if (config !== before.config || mayHighlight || now.isFlush !== before.isFlush)
      layer.drawAll(now, config.version !== before.config?.version);
    else if (range !== before.range) layer.scroll(now);
    if (isTouched) layer.draw(now, touched.ids);
    if (outdated.size) layer.draw(now, outdated, { isForced: true });
    outdated.clear();
    if (declared !== before.declared) layer.draw(now, declared);
    if (hasCarryChanged || now.heldId !== before.heldId) {
      const others = [...(before.carry?.others ?? []), ...(carry?.others ?? [])];
      layer.draw(now, [before.heldId, now.heldId, ...others.map(({ id }) => id)]);
    }
    if (now.card?.item.id !== before.card?.item.id)
      layer.draw(now, [before.card?.item.id, now.card?.item.id]);
  });
}
