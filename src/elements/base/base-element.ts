import { LitElement, type ComplexAttributeConverter, type PropertyDeclaration } from 'lit';
import { isOn } from '../../platform/boolean-attribute.js';

const booleanConverter: ComplexAttributeConverter<boolean> = { fromAttribute: isOn };

/** The base of all our elements. It makes the text "false" turn any of their boolean attributes off. */
export class BaseElement extends LitElement {
  static {
    // Content starts to load once its widget has rendered and can be measured, and the widget then renders again.
    this.disableWarning?.('change-in-update');
  }

  /** @internal */
  static override getPropertyOptions(name: PropertyKey): PropertyDeclaration {
    const options = super.getPropertyOptions(name);
    return options.type === Boolean ? { ...options, converter: booleanConverter } : options;
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    // The browser reads `hidden` too, and takes any text for true.
    if (name === 'hidden' && value === 'false') this.removeAttribute(name);
    else super.attributeChangedCallback(name, old, value);
  }
}
