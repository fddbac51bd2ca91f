import type { Command, ContainerSpec, Inventory, Item } from '../model/index.js';
import { type ClientScope, toContainerRow } from './client-scope.js';
import type { Step } from './permission.js';
import type { Update } from './protocol.js';

/** A column grows by this many slots at a time, and always ends with at least as many empty ones. */
const SPARE_SLOTS = 20;
/** The most slots between a list's items that are left empty. Past it, the gaps are closed. */
const MAX_GAPS = 100;

const isList = (spec?: ContainerSpec): boolean => spec?.layout === 'list';
const isSparse = (items: readonly Item[]): boolean =>
  items.length > 0 && items[items.length - 1]!.y >= items.length + MAX_GAPS;

function toOlderSpec<Spec extends ContainerSpec>(given: Spec, rows = SPARE_SLOTS): Spec {
  const { data, cells, ...spec } = given;
  return { ...spec, ...(isList(spec) && { layout: 'slots', columns: 1, rows }) } as Spec;
}

/**
 * Translates for a mirror of protocol 1, which knows no container `data`, `cells` or lists. It sees a list as one
 * column of slots. An item's slot is its order number, or its rank once those numbers have grown far apart.
 */
export class OlderClient {
  /** Where the mirror has each item that lies in a list. */
  private readonly places = new Map<string, { list: string; slot: number }>();
  /** The heights of the columns. A bag gets its height from its type, so all bags of a type share one. */
  private readonly heights = { containers: new Map<string, number>(), types: new Map<string, number>() };

  constructor(
    private readonly inventory: Inventory,
    private readonly scope: ClientScope,
  ) {}

  /** Rewrites the rows of an update, and adds those that a change to a list has shifted or stretched. */
  translateRows(given: Rows, isSnapshot: boolean): Rows {
    const { inventory, scope, places, heights } = this;
    const byId = <Row extends { id: string }>(rows: Row[] = []) => new Map(rows.map((row) => [row.id, row]));
    const [types, containers, items] = [byId(given.types), byId(given.containers), byId(given.items)];
    if (isSnapshot) {
      for (const map of [places, heights.containers, heights.types]) map.clear();
      // The fingerprint of the catalog does not cover the heights.
      const all = inventory.types();
      if (all.some((type) => isList(type.container))) for (const type of all) types.set(type.id, type);
    }
    const touched = new Set<string | undefined>(containers.keys());
    for (const id of [...items.keys(), ...(given.removed ?? [])]) {
      touched.add(id).add(places.get(id)?.list).add(items.get(id)?.container);
      places.delete(id);
    }
    for (const id of given.removed ?? []) heights.containers.delete(id);
    // A new type may have turned its bags into lists.
    if (!isSnapshot && types.size) for (const id of scope.sentIds()) touched.add(id);

    for (const list of touched) {
      const view = list && scope.wasSent(list) && inventory.container(list);
      if (!view || !isList(view)) continue;
      const byRank = isSparse(view.items);
      let slot = -1;
      for (const item of view.items) {
        slot = byRank ? slot + 1 : item.y;
        if (places.get(item.id)?.slot !== slot) items.set(item.id, { ...item, y: slot });
        places.set(item.id, { list, slot });
      }
      const bag = scope.item(list);
      const [known, id] = bag ? [heights.types, bag.type] : [heights.containers, list];
      if (slot + SPARE_SLOTS < (known.get(id) ?? 0)) continue;
      known.set(id, (Math.floor(slot / SPARE_SLOTS) + 2) * SPARE_SLOTS);
      if (bag) types.set(id, inventory.type(id)!);
      else containers.set(id, toContainerRow(view));
    }
    return {
      types: Array.from(types.values(), (type) =>
        type.container
          ? { ...type, container: toOlderSpec(type.container, heights.types.get(type.id)) }
          : type,
      ),
      containers: Array.from(containers.values(), (row) => toOlderSpec(row, heights.containers.get(row.id))),
      items: [...items.values()],
      removed: given.removed,
    };
  }

  /** Turns the slots that a command names back into order numbers. */
  translateCommand(command: Command): Command {
    if (command.op === 'batch')
      return { ...command, commands: command.commands.map((step) => this.translateCommand(step)) };
    const { inventory, scope } = this;
    const { id, y, container = id && scope.item(id)?.container } = command as Step & { y?: number };
    const view = container && scope.wasSent(container) && inventory.container(container);
    if (y === undefined || y < 0 || !view || !isList(view) || !isSparse(view.items)) return command;
    const rank = Math.min(y, view.items.length - 1);
    return { ...command, y: view.items[rank]!.y + y - rank } as Command;
  }
}

type Rows = Pick<Update, 'types' | 'containers' | 'items' | 'removed'>;
