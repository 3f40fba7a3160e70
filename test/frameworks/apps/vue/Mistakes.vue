<!-- Neither of these may compile. -->
<template>
  <wi-widget collapsed="yes" />
  <wi-dashboard @move="String($event.detail.collapsed)" />
</template>
