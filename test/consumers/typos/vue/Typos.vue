<script setup lang="ts"></script>

<template>
  <game-inventory layout="gird" @inventory-change="(event) => event.detail.chnages" />
</template>
