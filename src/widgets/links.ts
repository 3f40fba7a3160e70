import type { Json, RenderContext, WidgetDefinition } from '../core.js';
import { followReadonly } from './follow.js';
import { lineIcon } from './line-icon.js';
import { LinkForm } from './link-form.js';
import { LiveRegion } from './live-region.js';
import { entriesIn, findAgain, nameOf, shownLinks, type Link, type ShownLink } from './saved-links.js';
import { stockName } from './stock-name.js';
import { element, hint, link, updatable, type View } from './view.js';

export const links: WidgetDefinition = {
  type: 'links',
  label: stockName('links'),
  description: stockName('linksExplained'),
  category: stockName('basics'),
  icon: lineIcon('M9.5 14.5l5-5M11 7l2-2a4.2 4.2 0 0 1 6 6l-2 2M13 17l-2 2a4.2 4.2 0 0 1-6-6l2-2'),
  userData: ['links'],
  ...updatable((root, context) => new LinkList(root, context)),
};

interface OpenForm {
  form: LinkForm;
  /** The form itself, or the list item around it. */
  box: HTMLElement;
  /** The link that it edits, as that was last seen. */
  link?: ShownLink;
  /** Whether that link has been removed elsewhere. Saving then adds it again. */
  isRemoved?: boolean;
}

/**
 * A row's buttons have ids such as `edit-2`, with the link's position among those that are shown.
 * The button that opens a form stays in the page. Orca in Firefox does not follow the focus out of a removed one.
 */
class LinkList implements View {
  readonly #root: ShadowRoot;
  readonly #list = element('ul', { className: 'links' });
  readonly #hint = hint('');
  readonly #add = element('button', {
    id: 'add',
    onclick: () => void (this.#leaveForm() && this.#openForm()),
  });
  readonly #toggle = element('button', { id: 'toggle', onclick: () => this.#toggleEditing() });
  readonly #actions = element('div', { className: 'actions' }, this.#add);
  readonly #liveRegion: LiveRegion;
  #context: RenderContext;
  #entries: Json[] = [];
  #links: ShownLink[] = [];
  #isEditing = false;
  #isReadonly = false;
  #open?: OpenForm;

  constructor(root: ShadowRoot, context: RenderContext) {
    this.#root = root;
    this.#context = context;
    context.signal.addEventListener('abort', () => this.#isReadonly || this.#leaveForm());
    this.#liveRegion = new LiveRegion(context.signal);
    followReadonly(context, (readonly) => {
      this.#isReadonly = readonly;
      root.replaceChildren(
        this.#hint,
        this.#list,
        ...(readonly ? [] : [this.#actions, this.#liveRegion.element]),
      );
      // A form keeps what the user has typed, and comes back with the buttons.
      this.#open?.box.remove();
      this.#isEditing &&= !!this.#open;
      this.#show();
    });
  }

  update(context: RenderContext): void {
    const entries = entriesIn(context.settings.links);
    const isSame = JSON.stringify(entries) === JSON.stringify(this.#entries);
    if (isSame && context.messages === this.#context.messages) return;
    this.#context = context;
    const [action, position] = this.#root.activeElement?.id.split('-') ?? [];
    const before = this.#links;
    const focused = position ? before[Number(position)] : undefined;
    this.#setEntries(entries);

    const open = this.#open;
    open?.form.translate(context.messages);
    if (open?.link) {
      const found = findAgain(open.link, before, this.#links);
      Object.assign(open, { link: found ?? open.link, isRemoved: !found });
    }
    this.#show();
    if (!focused) return;
    const at = this.#links.indexOf(findAgain(focused, before, this.#links) ?? focused);
    this.#focus(
      [`${action}-${at}`, `${action === 'link' ? 'link' : 'edit'}-${Math.max(at, 0)}`, 'add'],
      true,
    );
  }

  #setEntries(entries: Json[]): void {
    this.#entries = entries;
    this.#links = shownLinks(entries);
  }

  /** Renders the rows around an open form. Moving the form would take the focus from it. */
  #show(): void {
    const { messages } = this.#context;
    const hasLinks = this.#links.length > 0;
    this.#isEditing &&= hasLinks;
    const open = this.#isReadonly ? undefined : this.#open;
    const rows = this.#links.map((shown, position) => this.#row(shown, position));
    for (const row of [...this.#list.children]) if (row !== open?.box) row.remove();
    if (open?.link) {
      if (!open.box.parentNode) this.#list.append(open.box);
      open.box.before(...rows.splice(0, this.#links.indexOf(open.link) + 1 || rows.length));
    } else if (open && !open.box.parentNode) {
      this.#actions.after(open.box);
    }
    this.#list.append(...rows);
    this.#list.hidden = !this.#list.firstChild;
    this.#hint.hidden = hasLinks;
    this.#hint.textContent = messages.noLinks;
    this.#add.textContent = messages.addLink;
    this.#toggle.textContent = this.#isEditing ? messages.done : messages.editLinks;
    this.#toggle.ariaExpanded = String(this.#isEditing);
    if (!hasLinks) this.#toggle.remove();
    else if (!this.#toggle.parentNode) this.#actions.append(this.#toggle);
  }

  #row(shown: ShownLink, position: number): HTMLElement {
    const { messages } = this.#context;
    const name = nameOf(shown);
    const initial = element('span', { className: 'initial', ariaHidden: 'true' }, [...name][0]);
    const row = element('li', {}, initial, Object.assign(link(shown.href, name), { id: `link-${position}` }));
    if (!this.#isEditing || this.#isReadonly) return row;

    // Saving an open form may change a link or add one, but leaves every position as it is.
    const button = (action: string, label: string, act: () => void): HTMLElement =>
      element('button', {
        id: `${action}-${position}`,
        className: `icon ${action}`,
        ariaLabel: label,
        onclick: () => void (this.#leaveForm() && act()),
      });
    const move = (action: string, label: string, to: number): HTMLElement =>
      to in this.#links
        ? button(action, `${label}: ${name}`, () => this.#move(position, to, action))
        : element('span', { className: 'icon' });
    row.append(
      move('up', messages.moveUp, position - 1),
      move('down', messages.moveDown, position + 1),
      button('edit', messages.editItem(name), () => this.#openForm(position)),
      button('remove', messages.removeItem(name), () => this.#remove(position)),
    );
    return row;
  }

  #toggleEditing(): void {
    if (!this.#leaveForm()) return;
    this.#isEditing = !this.#isEditing;
    this.#show();
    this.#focus(['toggle']);
  }

  #move(from: number, to: number, action: string): void {
    const { messages } = this.#context;
    const [moved, other] = [this.#links[from], this.#links[to]];
    this.#save(
      this.#entries.with(moved.index, other.entry).with(other.index, moved.entry),
      () => messages.moved(nameOf(moved), messages.place({ number: to + 1, of: this.#links.length })),
      [`${action}-${to}`, `edit-${to}`],
    );
  }

  #remove(position: number): void {
    const removed = this.#links[position];
    this.#save(
      this.#entries.toSpliced(removed.index, 1),
      () => this.#context.messages.removed(nameOf(removed)),
      [`remove-${position}`, `remove-${position - 1}`, 'add'],
    );
  }

  /** Opens the form for the link at `position`, or else for a new link. */
  #openForm(position?: number): void {
    const edited = position === undefined ? undefined : this.#links[position];
    const form = new LinkForm(edited, this.#context.messages, {
      save: (changes) => this.#saveForm(open, changes),
      cancel: () => {
        this.#focus(this.#openersOf(open));
        this.#closeForm();
      },
    });
    const open: OpenForm = {
      form,
      box: edited ? element('li', {}, form.element) : form.element,
      link: edited,
    };
    this.#open = open;
    (edited ? this.#root.getElementById(`edit-${position}`)?.parentElement : this.#actions)?.after(open.box);
    this.#focus(['url']);
  }

  #openersOf({ link: edited }: OpenForm): string[] {
    return edited ? [`edit-${this.#links.indexOf(edited)}`, 'add'] : ['add'];
  }

  /** Saves and closes any open form. Returns false if it must stay open, because what it holds cannot be saved. */
  #leaveForm(): boolean {
    if (this.#open?.form.isChanged) return this.#open.form.submit();
    this.#closeForm();
    return true;
  }

  #closeForm(): void {
    this.#open?.box.remove();
    this.#open = undefined;
    this.#list.hidden = !this.#list.firstChild;
  }

  #saveForm(open: OpenForm, changes: Partial<Link>): boolean {
    const { messages } = this.#context;
    const existing = open.isRemoved ? undefined : open.link;
    const entry = { ...open.link?.entry, ...changes };
    const position = existing ? this.#links.indexOf(existing) : this.#links.length;
    const result = (): string => {
      const name = nameOf(this.#links[position]);
      const place = messages.place({ number: position + 1, of: position + 1 });
      return existing ? messages.edited(name) : messages.added(name, place);
    };
    const entries = existing ? this.#entries.with(existing.index, entry) : [...this.#entries, entry];
    return this.#save(entries, result, this.#openersOf(open));
  }

  /** Saves and shows a new list, and announces its `result`. */
  #save(entries: Json[], result: () => string, focus: string[]): boolean {
    const { messages, save } = this.#context;
    // If the host page cancels the change, keep showing the old list.
    if (!save({ links: entries })) {
      this.#liveRegion.announce(messages.changeRefused);
      return false;
    }
    this.#setEntries(entries);
    this.#closeForm();
    this.#show();
    const control = this.#focus(focus);
    this.#liveRegion.announce(messages.withFocus(result(), control?.ariaLabel ?? messages.addLink));
    return true;
  }

  /** Focuses the first of these ids that exists. */
  #focus(ids: string[], preventScroll = false): HTMLElement | undefined {
    const control = ids.map((id) => this.#root.getElementById(id)).find((found) => !!found);
    control?.focus({ preventScroll });
    return control;
  }
}
