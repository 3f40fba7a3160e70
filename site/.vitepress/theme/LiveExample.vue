<!-- Runs an example in a frame, above its source. -->
<script setup>
import { nextTick, onMounted, ref } from 'vue';

const { page } = defineProps({ page: { type: String, required: true } });

const isPhone = ref(false);
const isRunning = ref(false);

// The frame sets its own height, so it is added only once Vue has taken over the server's markup.
onMounted(() => (isRunning.value = true));

async function reset() {
  // An example may save as it closes, so its storage is cleared after that.
  isRunning.value = false;
  await nextTick();
  try {
    // public/example-storage.js starts each key with the example's path.
    const { pathname } = new URL(page, location.href);
    for (const storage of [localStorage, sessionStorage])
      for (const key of Object.keys(storage)) if (key.startsWith(pathname)) storage.removeItem(key);
  } catch {
    // With storage blocked, nothing was saved.
  }
  isRunning.value = true;
}
</script>

<template>
  <div class="live-example" role="group" aria-label="Live example">
    <div class="bar">
      <span class="label">Live example</span>
      <button type="button" class="phone" :aria-pressed="isPhone" @click="isPhone = !isPhone">
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <rect x="4" y="1.5" width="8" height="13" rx="1.5" />
          <path d="M7.25 12h1.5" />
        </svg>
        Phone width
      </button>
      <button type="button" @click="reset">
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d="M2.5 8a5.5 5.5 0 1 0 1.7-4L2.5 5.6m0-3.1v3.1h3.1" />
        </svg>
        Reset
      </button>
    </div>
    <div class="preview" :class="{ narrow: isPhone }">
      <iframe v-if="isRunning" :src="page" title="The example, running" loading="lazy" />
    </div>
    <slot />
  </div>
</template>

<style scoped>
.live-example {
  --min-height: 280px;
  margin: 20px 0;
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 12px;
}

.bar {
  display: flex;
  align-items: center;
  gap: 4px;
  padding: 6px 8px 6px 16px;
  font-size: 13px;
  font-weight: 500;
  color: var(--vp-c-text-2);
}

.label {
  margin-inline-end: auto;
}

button {
  display: flex;
  align-items: center;
  gap: 6px;
  padding: 4px 10px;
  border-radius: 6px;
  font: inherit;
}
button:hover {
  background: var(--vp-c-default-soft);
  color: var(--vp-c-text-1);
}
button[aria-pressed='true'] {
  background: var(--vp-c-brand-soft);
  color: var(--vp-c-brand-1);
}

svg {
  width: 15px;
  fill: none;
  stroke: currentColor;
  stroke-width: 1.4;
  stroke-linecap: round;
  stroke-linejoin: round;
}

.preview {
  box-sizing: content-box;
  min-height: var(--min-height);
  border-block: 1px solid var(--vp-c-divider);
  background: var(--vp-c-bg-alt);
}
.narrow {
  background: var(--vp-c-default-soft);
}

iframe {
  display: block;
  width: 100%;
  min-height: var(--min-height);
  margin-inline: auto;
  border: 0;
}
.narrow iframe {
  max-width: 375px;
  box-shadow: 0 0 0 1px var(--vp-c-divider);
}

.live-example :deep(div[class*='language-']) {
  margin: 0;
  border-radius: 0;
}

/* The preview is that narrow already. */
@media (width < 440px) {
  .phone {
    display: none;
  }
}
</style>
