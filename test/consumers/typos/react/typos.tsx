import { GameInventory } from 'game-inventory-kit/react';

export const wrapper = <GameInventory onInventoryChange={(event) => event.detail.chnages} />;
export const tag = <game-inventory layout="gird" />;
