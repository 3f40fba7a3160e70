<!-- Neither of these may compile. -->
<template>
  <wi-widget collapsed="yes" />
  <wi-dashboard @move="$event.detail.collapsed" />
</template>
