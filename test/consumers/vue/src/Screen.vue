<script setup lang="ts">
import { onScopeDispose, reactive, ref } from 'vue';
import { describeMove, inventory, newStock, stock } from './game';

// The store goes into deep reactive state in two ways, and both grids must still see one store.
const state = reactive({ inventory, moved: '', goods: stock });
const store = ref(inventory);

const count = ref(inventory.container('chest').items.length);
onScopeDispose(state.inventory.subscribe(() => (count.value = store.value.container('chest').items.length)));
</script>

<template>
  <game-inventory id="bag" :inventory="state.inventory" container="bag" />
  <game-inventory
    id="chest"
    :inventory="store"
    container="chest"
    @inventory-change="(event) => (state.moved = describeMove(event.detail.changes))"
  />
  <game-inventory id="belt" columns="4" rows="1">
    <inventory-item item-id="peg" name="Peg" x="3" locked :rotatable="false" />
    <inventory-consumable
      v-for="{ id, quantity } in state.goods"
      :key="id"
      :item-id="id"
      :name="id"
      :quantity="quantity"
      max-stack="20"
    />
  </game-inventory>
  <game-inventory id="crate" columns="2" rows="1" />
  <button id="restock" @click="state.goods = newStock">Restock</button>
  <output id="count">{{ count }}</output>
  <output id="moved">{{ state.moved }}</output>
</template>
