import type { DropZones } from '../../containers/drop-zones.js';
import type { LiftedItem, RestingBox, Room } from '../../containers/geometry.js';
import { boxOf } from '../../containers/measure.js';
import { frameOf, viewOf, type Binding } from '../../markup/binding.js';
import type { DropTarget } from '../../model/drop-targets.js';
import type { Item } from '../../model/item.js';
import { InheritedRadii } from '../../platform/inherited-radius.js';
import { screenBoxOf } from '../../platform/screen-pixels.js';
import { shadowOf } from '../../platform/shadow.js';
import { measureLifted } from './lifted-item.js';
import { Slides } from './slides.js';
import { SourceGap } from './source-gap.js';

/** Shows where a lifted item would be dropped: a placeholder there, and its neighbours slid aside. */
export class DropPreview {
  readonly placeholder = document.createElement('div');
  readonly lifted: LiftedItem;
  readonly sourceGap = new SourceGap();

  readonly #frame: HTMLElement;
  readonly #slides: Slides;
  readonly #radii = new InheritedRadii();
  /** Makes a container taller, so that the items that slide down do not cover the next row. */
  readonly #filler = document.createElement('div');
  #room?: Room;
  /** How much the filler has made its container grow. It is less if a neighbouring column was taller anyway. */
  #growth = 0;
  #highlighted: (Binding | undefined)[] = [];

  constructor(element: HTMLElement, animation: number) {
    this.#frame = frameOf(element);
    const { spacer, scale } = (this.lifted = measureLifted(element));
    this.#slides = new Slides(animation, scale);
    this.#filler.style.width = '0';
    this.placeholder.part.add('placeholder');
    // The placeholder is in the lifted item's shadow root, so a hit test would find that item and not the container.
    this.placeholder.style.pointerEvents = 'none';
    spacer.append(this.placeholder);
    shadowOf(element).append(spacer);
  }

  /** An item's box without the height that the preview has added. Slides move only frames, and do not affect it. */
  readonly restingBox: RestingBox = (item) => {
    const box = boxOf(item);
    const grown = this.#growth ? this.#room?.item : undefined;
    if (!grown?.view || item.parent?.closest(grown.kind) === grown) return box;
    const edge = boxOf(grown).bottom - 1;
    if (box.top >= edge) box.y -= this.#growth;
    else if (box.bottom >= edge) box.height -= this.#growth;
    return box;
  };

  show(zones: DropZones, target: DropTarget | undefined): void {
    const { lifted } = this;
    const geometry = target && zones.geometryOf(target.container);
    this.#makeRoom(target && geometry?.roomFor(lifted, target.index, target.plan));

    // All reads come before the writes below, so that the browser lays out once.
    const { box, isBar = false } =
      (target && geometry?.placeholderAt(lifted, target.index, target.plan)) ?? {};
    const slides = [...new Set([zones.start?.container, target?.container])].flatMap((container) => {
      const { index, plan } = (container === target?.container ? target : undefined) ?? {};
      return container ? [...zones.geometryOf(container).slidesAt(lifted, index, plan)] : [];
    });
    const origin = screenBoxOf(lifted.spacer);
    this.#radii.freeze([this.#frame, ...slides.flatMap(([frame, { x, y }]) => (x || y ? frame : []))]);

    this.placeholder.hidden = !box;
    this.placeholder.classList.toggle('bar', isBar);
    if (box) {
      Object.assign(this.placeholder.style, {
        width: this.#css(box.width, 'x'),
        height: this.#css(box.height),
        translate: `${this.#css(box.x - origin.x, 'x')} ${this.#css(box.y - origin.y)}`,
      });
    }
    this.#slides.show(new Map(slides));
  }

  /** Marks a container, and the row that it is in. */
  highlight(container: Item | undefined): void {
    const views = [container, container?.closest('row')].map(viewOf);
    for (const view of this.#highlighted) if (!views.includes(view)) view?.setState('drop-target', false);
    for (const view of views) view?.setState('drop-target', true);
    this.#highlighted = views;
  }

  remove(): void {
    this.highlight(undefined);
    this.#makeRoom(undefined);
    this.sourceGap.open();
    this.#slides.clear();
    this.#radii.restore();
    this.lifted.spacer.remove();
  }

  #makeRoom(room: Room | undefined): void {
    if (room?.parent === this.#room?.parent && room?.height === this.#room?.height) return;
    this.#room = room;
    this.#growth = 0;
    this.#filler.remove();
    if (!room) return;
    const before = boxOf(room.item).height;
    this.#filler.style.height = this.#css(room.height);
    room.parent?.append(this.#filler);
    this.#growth = boxOf(room.item).height - before;
  }

  #css(screenPixels: number, axis: 'x' | 'y' = 'y'): string {
    return `${screenPixels / this.lifted.scale[axis]}px`;
  }
}
