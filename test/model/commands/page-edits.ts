// What the page does to its own markup. Each command returns whether it did anything, or
// the kind of item that it did it to where that is not the step's to choose.
import { expect } from '@open-wc/testing';
import { declare, isPinnedInMarkup, newMarkup, redeclare, withdraw } from '../plain/markup.js';
import { node, within } from '../plain/model.js';
import { same } from '../same.js';
import { elementFor, ITEMS } from '../session.js';
import { pick } from './pick.js';

async function pageEdit(session, what, act) {
  session.pageEdits++;
  session.forgetHistory();
  await session.quietly(`the page ${what}`, act);
  return true;
}

const kindOf = ({ localName }) => localName.slice('wi-'.length);

function parentsFor(model, kind) {
  const pages = model.all('page');
  if (kind === 'page' || (kind === 'row' && !pages.length)) return [model.state.root];
  return kind === 'row' ? pages : model.all(kind === 'column' ? 'row' : 'column');
}

function noteHome(session, { id, localName }, parent) {
  const { markup } = session.model;
  session.homes.set(id, parent.id);
  const isMixed = !parent.id && markup.children.some(({ kind }) => `wi-${kind}` !== localName);
  if (parent.id && !session.own.has(parent.id)) session.lodgings.set(parent.id, session.element(parent.id));
  session.hasLodgers ||= isMixed || session.lodgings.size > 0;
}

function insert(session, item, element, parent, index) {
  const { model } = session;
  const others = parent.children.filter((child) => child !== item);
  const next = others[index];
  const ids = [item, ...within(item)].map(({ id }) => id);
  return pageEdit(session, `puts ${item.kind} ${ids} in "${parent.id}" before ${next?.id}`, () => {
    session.element(parent.id).insertBefore(element, next ? session.element(next.id) : null);
    noteHome(session, element, parent);
    declare(model, item, parent, Math.min(index, others.length));
    // Until a page has been chosen the first one shows, and the model does not track whether one has.
    const [first] = item.kind === 'page' ? model.shown('page', parent) : [];
    if (first && session.board.toJSON().activePage === first.id) model.state.activePage = first.id;
  });
}

const declaredWithin = (homes, id) => [
  id,
  ...[...homes].flatMap(([child, home]) => (home === id ? declaredWithin(homes, child) : [])),
];

/** Visitors from the markup go home, no visiting widget is closed or lost, and nothing else stirs. */
function checkVisitors(session, visitors) {
  const { model, homes } = session;
  const expected = model.state.root;
  const stayed = within(expected).map(({ id }) => id);
  session.adopt();
  const outline = ({ id, children }) => {
    const inside = children.filter(({ id }) => stayed.includes(id)).map(outline);
    // Locks have their say again, and put locked items in the markup's order.
    return [id, model.locks.length ? inside.sort() : inside];
  };
  same(outline(model.state.root), outline(expected), 'the items that stayed');

  for (const { id, kind } of visitors.flatMap((visitor) => [visitor, ...within(visitor)])) {
    if (kind === 'widget') expect(!!model.get(id), `${id} is still open`).to.equal(true);
  }
  for (const { id } of visitors) {
    const home = homes.get(id);
    if (home && stayed.includes(home)) same(model.parentOf(model.get(id))?.id, home, `where ${id} is`);
  }
}

const markupIn = (element) => {
  const values = element.localName === 'wi-column' ? { width: element.getAttribute('width') } : {};
  return node(kindOf(element), element.id, values, [...element.children].map(markupIn));
};

export const PAGE_EDITS = {
  pageAdds(session, { kind, a, b, index }) {
    const parent = pick(parentsFor(session.model, kind), b);
    if (!parent) return false;
    const item = newMarkup(kind, () => session.newId('new'), a % 3);
    const element = elementFor(item);
    session.claim(element, parent.id);
    return insert(session, item, element, parent, index);
  },
  pageMoves(session, { kind, a, b, index }) {
    const { model, own } = session;
    const item = pick(
      model.all(kind).filter(({ id }) => own.has(id)),
      a,
    );
    // A lock that a container comes under leaves what is in it as it is until the next load, so it would seem broken.
    const isFit = (parent) =>
      kind === 'widget' || !(model.isPinned(parent) || isPinnedInMarkup(model, parent.id));
    const parent = pick(parentsFor(model, kind).filter(isFit), b);
    return !!(item && parent) && insert(session, item, own.get(item.id), parent, index);
  },
  async pageRemoves(session, { kind, a }) {
    const { model, own, homes } = session;
    const element = pick(
      [...own.values()].filter((element) => kindOf(element) === kind),
      a,
    );
    if (!element) return false;
    const ids = declaredWithin(homes, element.id);
    await pageEdit(session, `removes ${kind} ${ids}`, () => element.remove());
    session.withdrawn.push(element);
    for (const id of ids) {
      own.delete(id);
      homes.delete(id);
    }
    const visitors = withdraw(model, ids);
    if (kind !== 'widget' && (visitors.length || model.locks.length)) checkVisitors(session, visitors);
    const taken = [element, ...element.querySelectorAll(ITEMS)].map(({ itemId, id }) => id || itemId);
    same(taken.sort(), ids.sort(), 'what the page took out');
    return true;
  },
  async pagePutsBack(session, { a, b }) {
    const { model, withdrawn } = session;
    const element = pick(withdrawn, a);
    const parent = element && pick(parentsFor(model, kindOf(element)), b);
    if (!parent) return false;
    withdrawn.splice(withdrawn.indexOf(element), 1);
    session.claim(element, parent.id);
    noteHome(session, element, parent);
    redeclare(model, markupIn(element), parent);
    await pageEdit(session, `puts ${element.id} back in "${parent.id}"`, () =>
      session.element(parent.id).append(element),
    );
    session.adopt();
    return kindOf(element);
  },
  async pageRenames(session, { a, b }) {
    const element = pick(
      [...session.own.values()].filter((element) => kindOf(element) === 'widget'),
      a,
    );
    await session.quietly(`the page renames ${element?.id}`, () =>
      element?.setAttribute('heading', `No. ${b}`),
    );
    return !!element;
  },
};

/** `hidden` is in no layout, so undo, loads and the next visit go on as they would have. */
async function setHidden(session, { kind, a }, hidden) {
  const { model, own } = session;
  const isFit = (element) => (hidden ? !element.hidden && kindOf(element) === kind : element.hidden);
  const element = pick([...own.values()].filter(isFit), a);
  if (!element) return false;
  await session.quietly(
    `the page ${hidden ? 'hides' : 'shows'} ${element.id}`,
    () => (element.hidden = hidden),
  );
  model.hidden[hidden ? 'add' : 'delete'](element.id);
  session.hasHiddenPages ||= kindOf(element) === 'page';
  // It may be the one that was last chosen, which then shows again.
  if (!hidden && session.board.activePage === element) model.state.activePage = element.id;
  return kindOf(element);
}

export const HIDING = {
  pageHides: (session, step) => setHidden(session, step, true),
  pageShows: (session, step) => setHidden(session, step, false),
};
