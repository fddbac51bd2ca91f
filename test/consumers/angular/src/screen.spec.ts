import { TestBed } from '@angular/core/testing';
import { InventoryHarness } from 'game-inventory-kit/testing';
import { expect, it } from 'vitest';
import { Screen } from './screen';

async function mount() {
  const fixture = TestBed.createComponent(Screen);
  await fixture.whenStable();
  const root: HTMLElement = fixture.nativeElement;
  return { fixture, root, player: new InventoryHarness(root) };
}

it('shows the move of an item', async () => {
  const { fixture, root, player } = await mount();
  await player.move('sword', { container: 'chest', x: 1, y: 0, rotation: 90 });
  await fixture.whenStable();
  expect(root.querySelector('#moved')?.textContent).toBe('sword to chest');
  expect(root.querySelector('#count')?.textContent).toBe('1');
});

it('uses a declared item', async () => {
  const { player } = await mount();
  expect(await player.use('salt')).toMatchObject({ ok: true, changes: [{ after: { quantity: 2 } }] });
});
