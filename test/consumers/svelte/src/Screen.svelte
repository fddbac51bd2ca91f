<script lang="ts">
  import { describeMove, inventory, newStock, stock } from './game';

  let moved = $state('');
  let goods = $state(stock);
  let chest = $state.raw(inventory.container('chest').items);
  $effect(() => inventory.subscribe(() => (chest = inventory.container('chest').items)));
</script>

<game-inventory id="bag" {inventory} container="bag"></game-inventory>
<game-inventory
  id="chest"
  {inventory}
  container="chest"
  oninventory-change={(event) => (moved = describeMove(event.detail.changes))}
></game-inventory>
<game-inventory id="belt" columns="4" rows="1">
  <inventory-item item-id="peg" name="Peg" x="3" locked rotatable={false}></inventory-item>
  {#each goods as { id, quantity } (id)}
    <inventory-consumable item-id={id} name={id} {quantity} max-stack="20"></inventory-consumable>
  {/each}
</game-inventory>
<game-inventory id="crate" columns="2" rows="1"></game-inventory>
<button id="restock" onclick={() => (goods = newStock)}>Restock</button>
<output id="count">{chest.length}</output>
<output id="moved">{moved}</output>
