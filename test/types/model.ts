// Nothing here runs: `tsc -p test/types` fails if a line, or an expected error, stops holding.
import { type Command, dynamicId, Inventory, type Item, type ItemTypeSpec } from '../../src/model/index.js';

const catalog = {
  rifle: { kind: 'weapon', shape: ['###', '#..'], price: 90 },
  pouch: { size: [1, 2], container: { columns: 2, rows: 2 } },
};
const containers = { bag: { columns: 6, rows: 4 } };

export const literal = new Inventory({ catalog, containers });
literal.apply({ op: 'add', type: 'rifle', container: 'bag' });
// @ts-expect-error a typo in a type
literal.apply({ op: 'add', type: 'rifel', container: 'bag' });
// @ts-expect-error a typo in a container, inside a batch
literal.apply({ op: 'batch', commands: [{ op: 'sort', container: 'bga' }] });
// @ts-expect-error a typo in a reading call
literal.container('bga');
// @ts-expect-error a typo in a view's call
literal.container('bag').spaceFor('rifel');
// @ts-expect-error swap needs a position
literal.apply({ op: 'swap', id: 'a' });
literal.apply({ op: 'move', id: 'a', container: dynamicId('pouch1') });
for (const item of literal.items()) literal.apply({ op: 'add', type: item.type, container: item.container });

interface Wear {
  durability: number;
}
export const typed = new Inventory<keyof typeof catalog, keyof typeof containers, Wear>({
  catalog,
  containers,
});
typed.item('a')?.data.durability satisfies number | undefined;
// @ts-expect-error data of the wrong type
typed.apply({ op: 'update', id: 'a', data: { durability: 'high' } });

export const plain: Inventory[] = [literal, typed, new Inventory()];
export const items: Item[] = typed.items();

declare const loaded: Record<string, ItemTypeSpec>;
declare const name: string;
declare const command: Command;
new Inventory({ catalog: loaded, containers }).apply({ op: 'add', type: name, container: 'bag' });
// @ts-expect-error a container that is named at run time may be missing
new Inventory().container(name).usable(0, 0);

const result = new Inventory().apply(command);
// @ts-expect-error only a refusal has a reason
result.reason satisfies string;
for (const change of result.ok ? result.changes : []) {
  change.after?.id satisfies string | undefined;
  if (change.kind === 'container') change.id satisfies string;
}

typed.defineVerb('mend', {
  on: ['use'],
  label: ({ item }) => `Mend ${item?.data.durability satisfies number | undefined}`,
  when: ({ item }) => item?.type === 'rifle',
  plan: ({ id }) => (id ? [{ op: 'update', id, data: { durability: 9 } }] : 'Nothing to mend.'),
});
// @ts-expect-error a typo in a plan
literal.defineVerb('arm', { plan: () => [{ op: 'add', type: 'rifel', container: 'bag' }] });
for (const offer of literal.offers('menu', { id: 'a' })) literal.apply(offer.command);
literal.project('bag', () => [{ type: 'rifle', x: 0, y: 0 }]);

// What comes from a store has `steps`, and a verb's context has `command`, without a check.
if (result.ok) result.steps[0]?.op satisfies Command['op'] | undefined;
// @ts-expect-error a typo in a result's field
if (result.ok) result.stepsTaken satisfies unknown;
literal.subscribe(({ steps }) => steps.map((step) => step.op === 'add' && literal.container(step.container)));
literal.defineVerb('count', { when: ({ command }) => command.quantity });
