import { createSignal, For, onCleanup, Show } from 'solid-js';
import { describeMove, inventory, newStock, stock } from './game';

function Screen() {
  const [moved, setMoved] = createSignal('');
  const [goods, setGoods] = createSignal(stock);
  const [chest, setChest] = createSignal(inventory.container('chest').items);
  onCleanup(inventory.subscribe(() => setChest(inventory.container('chest').items)));
  return (
    <>
      <game-inventory id="bag" prop:inventory={inventory} container="bag" />
      <game-inventory
        id="chest"
        prop:inventory={inventory}
        container="chest"
        on:inventory-change={(event) => setMoved(describeMove(event.detail.changes))}
      />
      <game-inventory id="belt" columns="4" rows="1">
        <inventory-item item-id="peg" name="Peg" x="3" locked rotatable={false} />
        <For each={goods()}>
          {({ id, quantity }) => (
            <inventory-consumable item-id={id} name={id} quantity={quantity} max-stack="20" />
          )}
        </For>
      </game-inventory>
      <game-inventory id="crate" columns="2" rows="1" />
      <button id="restock" onClick={() => setGoods(newStock)}>
        Restock
      </button>
      <output id="count">{chest().length}</output>
      <output id="moved">{moved()}</output>
    </>
  );
}

export function App() {
  const [isShown, setShown] = createSignal(true);
  return (
    <>
      <button id="toggle" onClick={() => setShown(!isShown())}>
        Toggle
      </button>
      <Show when={isShown()}>
        <Screen />
      </Show>
    </>
  );
}
