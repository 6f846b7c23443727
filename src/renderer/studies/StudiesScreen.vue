<template>
  <div class="empty">
    <h2>Studies</h2>
  </div>
</template>
