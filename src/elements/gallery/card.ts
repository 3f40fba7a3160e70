import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Picture, WidgetTypeInfo } from '../../features/widget-types/definition.js';

export interface CardOptions {
  /** The id of the description element. Unique among the visible cards. */
  id: string;
  /** The button's accessible name, which says what it does. */
  action: string;
  /** Shown instead of the description. */
  remark?: string;
  onClick(): void;
  onPointerDown(press: PointerEvent): void;
}

/** The gallery card of a widget type. Its label is a button whose clickable area covers the whole card. */
export function card(
  { type, label, description, icon, preview }: WidgetTypeInfo,
  { id, action, remark, onClick, onPointerDown }: CardOptions,
): TemplateResult {
  // `.style` goes through the CSSOM, which a strict CSP allows.
  return html`<li class="entry" part="card">
    <span class="preview" part="preview" inert .style=${`--_hue:${hueOf(type)}`}>
      ${guard([preview, icon, label], () => renderPicture(preview || icon, [...label][0]))}
    </span>
    <div class="text">
      <div class="title">
        ${preview && icon ? html`<span class="badge" inert>${guard([icon], () => renderPicture(icon))}</span>` : nothing}
        <button
          class="pick"
          part="label"
          title=${description || nothing}
          aria-label=${action}
          aria-describedby=${id}
          @click=${onClick}
          @pointerdown=${onPointerDown}
        >
          <bdi class="name">${label}</bdi>
        </button>
      </div>
      <span class="description ${remark ? 'remark' : ''}" part="description" id=${id}>
        <bdi>${remark ?? description}</bdi>
      </span>
    </div>
  </li>`;
}

/** Returns `fallback` if the picture is missing or fails, so that one bad picture cannot break the gallery. */
function renderPicture(picture: Picture | undefined, fallback = ''): Node | string {
  if (typeof picture === 'function') {
    try {
      return picture();
    } catch (error) {
      console.warn(error);
      return fallback;
    }
  }
  if (!picture || !/\w[./:]|\/\w/.test(picture)) return picture || fallback;
  const image = Object.assign(new Image(), { src: picture, alt: '' });
  // Lit keeps a reference to the node that it is given, so wrap the image, which may be replaced.
  const wrapper = document.createElement('span');
  wrapper.className = 'image';
  wrapper.append(image);
  image.onerror = () => image.replaceWith(fallback);
  return wrapper;
}

/** A hash of the type's name, so that each type always gets the same background hue. */
const hueOf = (type: string): number =>
  [...type].reduce((hue, letter) => (hue * 31 + letter.charCodeAt(0) * 47) % 360, 0);
