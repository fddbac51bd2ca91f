import { inventory, startNewGame } from './inventory';

const SAVE_KEY = 'my-game-inventory';

const saved = localStorage.getItem(SAVE_KEY);
// With 'declared', the sizes in inventory.ts win over those in the save.
const result = saved ? inventory.load(saved, { containers: 'declared' }) : startNewGame();
// Stop here if that failed, so that a damaged save is not overwritten.
if (!result.ok) throw new Error(result.message);
inventory.subscribe(() => localStorage.setItem(SAVE_KEY, JSON.stringify(inventory)));

for (const panel of document.querySelectorAll('game-inventory')) panel.inventory = inventory;

function showDamage(): void {
  const { damage = 0 } = inventory.container('hand').statTotals();
  document.querySelector('#damage')!.textContent = `${damage}`;
}

showDamage();
inventory.subscribe(showDamage);
