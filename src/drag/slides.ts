/** Slides elements up and down by animation, which takes no layout and writes no attribute. */
export class Slides {
  readonly #duration: number;
  readonly #offsets = new Map<Element, number>();
  readonly #animations = new Set<Animation>();

  constructor(duration: number) {
    this.#duration = duration;
  }

  /** Slides the given elements to their offsets, and all others back. */
  show(offsets: Map<Element, number>): void {
    for (const element of new Set([...this.#offsets.keys(), ...offsets.keys()])) {
      const offset = offsets.get(element) ?? 0;
      if (offset === (this.#offsets.get(element) ?? 0)) continue;
      // With one keyframe it starts from wherever the element is, even in the middle of another slide.
      const animation = element.animate(
        { translate: `0 ${offset}px` },
        { duration: this.#duration, easing: 'ease-out', fill: 'forwards' },
      );
      this.#animations.add(animation);
      this.#offsets.set(element, offset);
    }
  }

  clear(): void {
    for (const animation of this.#animations) animation.cancel();
    this.#animations.clear();
    this.#offsets.clear();
  }
}
