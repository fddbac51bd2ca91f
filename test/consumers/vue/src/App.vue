<script setup lang="ts">
import { ref } from 'vue';
import Screen from './Screen.vue';

const isShown = ref(true);
</script>

<template>
  <button id="toggle" @click="isShown = !isShown">Toggle</button>
  <Screen v-if="isShown" />
</template>
