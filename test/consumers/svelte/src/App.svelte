<script lang="ts">
  import Screen from './Screen.svelte';

  let isShown = $state(true);
</script>

<button id="toggle" onclick={() => (isShown = !isShown)}>Toggle</button>
{#if isShown}<Screen />{/if}
