import { GameInventory, InventoryConsumable, InventoryItem, useInventory } from 'game-inventory-kit/react';
import { StrictMode, useState } from 'react';
import { describeMove, inventory, newStock, stock } from './game';

function Screen() {
  const [moved, setMoved] = useState('');
  const [goods, setGoods] = useState(stock);
  // A new array on each reading must not make React loop.
  const ids = useInventory(inventory, (store) => store.container('chest').items.map(({ id }) => id));
  return (
    <>
      <GameInventory id="bag" inventory={inventory} container="bag" />
      <GameInventory
        id="chest"
        inventory={inventory}
        container="chest"
        onInventoryChange={(event) => setMoved(describeMove(event.detail.changes))}
      />
      <GameInventory id="belt" columns={4} rows={1}>
        <InventoryItem itemId="peg" name="Peg" x={3} locked rotatable={false} />
        {goods.map(({ id, quantity }) => (
          <InventoryConsumable key={id} itemId={id} name={id} quantity={quantity} maxStack={20} />
        ))}
      </GameInventory>
      <game-inventory id="crate" columns="2" rows="1" />
      <button id="restock" onClick={() => setGoods(newStock)}>
        Restock
      </button>
      <output id="count">{ids.length}</output>
      <output id="moved">{moved}</output>
    </>
  );
}

function App() {
  const [isShown, setShown] = useState(true);
  return (
    <>
      <button id="toggle" onClick={() => setShown(!isShown)}>
        Toggle
      </button>
      {isShown && <Screen />}
    </>
  );
}

export const app = (
  <StrictMode>
    <App />
  </StrictMode>
);
