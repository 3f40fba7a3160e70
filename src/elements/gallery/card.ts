import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Picture, WidgetTypeInfo } from '../../content/widget-type.js';

export interface Offer {
  /** Unique among the cards on show. */
  id: string;
  /** The button's name, which says what it does. */
  action: string;
  /** Stands in for the description. */
  note?: string;
  take(): void;
  drag(press: PointerEvent): void;
}

/** A type's picture and words. Its label is a button that reaches over all of the card. */
export function card(
  { type, label, description, icon, preview }: WidgetTypeInfo,
  { id, action, note, take, drag }: Offer,
): TemplateResult {
  // `.style` goes through the CSSOM, which a strict CSP allows.
  return html`<li class="entry" part="card">
    <span class="preview" part="preview" inert .style=${`--_hue:${hueOf(type)}`}>
      ${guard([preview, icon, label], () => draw(preview || icon, [...label][0]))}
    </span>
    <div class="words">
      <div class="title">
        ${preview && icon ? html`<span class="badge" inert>${guard([icon], () => draw(icon))}</span>` : nothing}
        <button
          class="take"
          part="label"
          title=${description || nothing}
          aria-label=${action}
          aria-describedby=${id}
          @click=${take}
          @pointerdown=${drag}
        >
          <bdi class="name">${label}</bdi>
        </button>
      </div>
      <span class="description ${note ? 'note' : ''}" part="description" id=${id}>
        <bdi>${note ?? description}</bdi>
      </span>
    </div>
  </li>`;
}

/** A picture that fails gives way to `fallback`, and harms no other card. */
function draw(picture: Picture | undefined, fallback = ''): Node | string {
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
  // Lit keeps hold of the node that it was given, so that one stays.
  const holder = document.createElement('span');
  holder.className = 'image';
  holder.append(image);
  image.onerror = () => image.replaceWith(fallback);
  return holder;
}

/** Each type keeps a tint of its own. */
const hueOf = (type: string): number =>
  [...type].reduce((hue, letter) => (hue * 31 + letter.charCodeAt(0) * 47) % 360, 0);
