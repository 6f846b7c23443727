<template>
  <div class="empty">
    <h2>Training</h2>
  </div>
</template>
