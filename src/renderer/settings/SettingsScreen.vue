<template>
  <div class="empty">
    <h2>Settings</h2>
  </div>
</template>
