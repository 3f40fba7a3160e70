/** Hiding an element does not stop the audio, the video or the frames in it. */

/** Keeps everything in an element silent, content that arrives later included. Returns the function that ends that. */
export function silence(element: Element): () => void {
  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };
  const paused = new Set<HTMLMediaElement>();
  /** The frames that have been unloaded, and whether the `load` event of their blank page is still to come. */
  const unloaded = new Map<HTMLIFrameElement, boolean>();
  const observer = new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records)
      for (const node of type === 'attributes' ? [target] : addedNodes) silenceTree(node);
  });

  function watch(root: Node): void {
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ['src', 'srcdoc'] });
    // `play` and `load` do not leave a shadow root or a frame, so each root needs listeners.
    root.addEventListener('play', started, options);
    root.addEventListener('load', started, options);
    silenceTree(root);
  }

  function started(event: Event): void {
    const target = event.target as Element;
    if (!isFrame(target) || !unloaded.get(target)) return silenceElement(target);
    unloaded.set(target, false);
    // Keep the blank page's `load` event from the host page's listeners.
    event.stopPropagation();
  }

  function silenceTree(root: Node): void {
    if (root.nodeType === Node.ELEMENT_NODE) silenceElement(root as Element);
    (root as Partial<ParentNode>).querySelectorAll?.('*').forEach(silenceElement);
  }

  function silenceElement(node: Element): void {
    if (listeners.signal.aborted) return;
    if (isFrame(node)) {
      silenceFrame(node);
    } else if (isMedia(node)) {
      if (node.paused) return;
      paused.add(node);
      node.pause();
    } else if (node.shadowRoot) {
      watch(node.shadowRoot);
    } else if (node.localName.includes('-') && !node.matches(':defined')) {
      // A custom element may get a shadow root when it is defined, and no observer reports that.
      void customElements.whenDefined(node.localName).then(() => node.shadowRoot && silenceElement(node));
    }
  }

  function silenceFrame(frame: HTMLIFrameElement): void {
    // A page that a script has written, such as a text editor's, could not be loaded again.
    const hasAddress = frame.srcdoc || /^(https?|blob|data|file):/.test(frame.src);
    if (!hasAddress && frame.contentDocument) return watch(frame.contentDocument);
    unloaded.set(frame, true);
    // Unlike setting `src`, this leaves the host page's attributes and the browser's history alone.
    frame.contentWindow?.location.replace('about:blank');
  }

  watch(element);
  return () => {
    listeners.abort();
    observer.disconnect();
    // Inserting a frame loads its page.
    for (const frame of unloaded.keys()) frame.parentNode?.insertBefore(frame, frame.nextSibling);
    // The browser may refuse, and the user can then press Play.
    for (const media of paused) if (media.autoplay && media.isConnected) media.play().catch(() => {});
  };
}

// Not `instanceof`, which fails for the elements of a frame's document.
const isFrame = (node: Element): node is HTMLIFrameElement => node.localName === 'iframe';
const isMedia = (node: Element): node is HTMLMediaElement => ['audio', 'video'].includes(node.localName);
