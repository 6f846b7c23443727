<template>
  <div class="empty">
    <h2>Data</h2>
  </div>
</template>
