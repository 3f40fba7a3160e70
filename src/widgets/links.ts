import type { RenderContext, WidgetDefinition } from '../core.js';
import { hostOf, webAddress } from './address.js';
import { followReadonly } from './follow.js';
import { lineIcon } from './line-icon.js';
import { linkForm, type Link } from './link-form.js';
import { element, hint, link, styledRoot } from './view.js';

export const links: WidgetDefinition = {
  type: 'links',
  label: (messages) => messages.links,
  description: (messages) => messages.linksExplained,
  category: (messages) => messages.basics,
  icon: lineIcon('M9.5 14.5l5-5M11 7l2-2a4.2 4.2 0 0 1 6 6l-2 2M13 17l-2 2a4.2 4.2 0 0 1-6-6l2-2'),
  render: (body, context) => new LinkList(styledRoot(body), context),
};

/** The entries of a saved list that are links. Keys that are not ours stay. */
function linksIn(saved: unknown): Link[] {
  return (Array.isArray(saved) ? (saved as (Partial<Link> | null)[]) : [])
    .filter((entry) => webAddress(entry?.url))
    .map((entry) => ({ ...entry, title: typeof entry!.title === 'string' ? entry!.title : '' }) as Link);
}

class LinkList {
  readonly #root: ShadowRoot;
  readonly #context: RenderContext;
  #links: Link[];
  #isReadonly = false;
  #isEditing = false;
  /** The index of the link whose form is open. One past the end is a new link. */
  #open?: number;

  constructor(root: ShadowRoot, context: RenderContext) {
    this.#root = root;
    this.#context = context;
    this.#links = linksIn(context.settings.links);
    followReadonly(context, (readonly) => {
      this.#isReadonly = readonly;
      this.#isEditing = false;
      this.#show();
    });
  }

  /** Draws the list, with the form for `open`, and focuses the first of the ids in `focus` that is there. */
  #show(focus: string[] = [], open?: number): void {
    const { messages } = this.#context;
    const count = this.#links.length;
    this.#open = open;
    this.#isEditing &&= count > 0;
    const rows = this.#links.map((entry, index) =>
      index === open ? element('li', {}, this.#form(index, `edit-${index}`)) : this.#row(entry, index),
    );
    this.#root.replaceChildren(
      count ? element('ul', { className: 'links' }, ...rows) : hint(messages.noLinks),
      this.#isReadonly ? '' : open === count ? this.#form(count, 'add') : this.#actions(),
    );
    focus
      .map((id) => this.#root.getElementById(id))
      .find(Boolean)
      ?.focus();
  }

  #row(entry: Link, index: number): HTMLElement {
    const { messages } = this.#context;
    const address = webAddress(entry.url)!;
    const name = entry.title.trim() || hostOf(address);
    const initial = element('span', { className: 'initial', ariaHidden: 'true' }, [...name][0]);
    const row = element('li', {}, initial, link(address, name));
    if (!this.#isEditing) return row;

    const button = (action: string, label: string, onclick: () => void): HTMLElement =>
      element('button', { id: `${action}-${index}`, className: `icon ${action}`, ariaLabel: label, onclick });
    const others = this.#links.filter((_, at) => at !== index);
    const move = (action: string, label: string, to: number): HTMLElement | string =>
      to in this.#links
        ? button(action, `${label}: ${name}`, () =>
            this.#save(
              [...others.slice(0, to), entry, ...others.slice(to)],
              [`${action}-${to}`, `edit-${to}`],
            ),
          )
        : element('span', { className: 'icon' });
    row.append(
      move('up', messages.moveUp, index - 1),
      move('down', messages.moveDown, index + 1),
      button('edit', messages.editItem(name), () => this.#show(['url'], index)),
      button('remove', messages.removeItem(name), () =>
        this.#save(others, [`remove-${index}`, `remove-${index - 1}`, 'add']),
      ),
    );
    return row;
  }

  #actions(): HTMLElement {
    const { messages } = this.#context;
    const count = this.#links.length;
    const toggle = (): void => {
      this.#isEditing = !this.#isEditing;
      this.#show(['toggle']);
    };
    return element(
      'div',
      { className: 'actions', hidden: this.#open !== undefined },
      element('button', { id: 'add', onclick: () => this.#show(['url'], count) }, messages.addLink),
      count > 0 &&
        element(
          'button',
          { id: 'toggle', onclick: toggle },
          this.#isEditing ? messages.done : messages.editLinks,
        ),
    );
  }

  #form(index: number, opener: string): HTMLElement {
    return linkForm(this.#links[index], this.#context.messages, (entry) => {
      if (entry) this.#save(Object.assign([...this.#links], { [index]: entry }), [opener]);
      else this.#show([opener]);
    });
  }

  #save(changed: Link[], focus: string[]): void {
    // A change that the page refuses must not look as if it had been kept.
    if (!this.#context.save({ links: changed })) return;
    this.#links = changed;
    this.#show(focus);
  }
}
