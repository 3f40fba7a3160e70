<script lang="ts">
  // Neither of these may compile.
</script>

<wi-widget collapsed="yes"></wi-widget>
<wi-dashboard onmove={(event) => event.detail.collapsed}></wi-dashboard>
