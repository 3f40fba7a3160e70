import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Picture, WidgetTypeInfo } from '../../content/widget-type.js';

/** A type's picture and words. A `note` stands in for its description. */
export function cardFace(
  { type, label, description, icon, preview }: WidgetTypeInfo,
  note: string | undefined,
  descriptionId: string,
): TemplateResult {
  // `.style` goes through the CSSOM, which a strict CSP allows.
  return html`<span class="preview" part="preview" inert .style=${`--_hue:${hueOf(type)}`}>
      ${guard([preview, icon, label], () => draw(preview || icon, [...label][0]))}
    </span>
    <span class="words">
      <span class="name" part="label">
        ${preview && icon ? html`<span class="badge" inert>${guard(icon, () => draw(icon))}</span>` : nothing}
        <bdi>${label}</bdi>
      </span>
      <span class="description ${note ? 'note' : ''}" part="description" id=${descriptionId}>
        <bdi>${note ?? description}</bdi>
      </span>
    </span>`;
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
