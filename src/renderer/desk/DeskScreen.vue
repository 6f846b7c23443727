<template>
  <div class="empty">
    <h2>Desk</h2>
  </div>
</template>
