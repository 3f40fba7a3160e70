import { html, type TemplateResult } from 'lit';
import { confirm } from '../../features/confirm/confirm.js';
import { applyEditPanels, hasPanelInput } from '../../features/drafts/edit-panels.js';
import { editsBase } from '../../features/persistence/storage-properties.js';
import { hasUserData } from '../dashboard-control/user-data.js';
import type { WiDashboard } from '../dashboard/dashboard.js';

const asUser = (dashboard: WiDashboard, method: 'startDraft' | 'saveDraft' | 'discardDraft'): boolean =>
  dashboard.batch(() => void dashboard[method](), { source: 'user' });

export function editButton(dashboard: WiDashboard): TemplateResult {
  return html`<button
    class="button primary"
    part="button edit-button"
    tabindex="-1"
    @click=${() => asUser(dashboard, 'startDraft')}
  >
    ${dashboard.messages.edit}
  </button>`;
}

/** Cancel and Save. They never move into the More menu, and each is a tab stop. */
export function draftButtons(dashboard: WiDashboard, toolbar: Element): TemplateResult {
  const { messages } = dashboard;
  return html`<div class="draft">
    <button class="button" part="button cancel-button" @click=${() => cancel(dashboard, toolbar)}>
      ${messages.cancel}
    </button>
    <button class="button primary" part="button save-button" @click=${() => save(dashboard, toolbar)}>
      ${editsBase(dashboard) ? messages.publish : messages.save}
    </button>
  </div>`;
}

async function cancel(dashboard: WiDashboard, toolbar: Element): Promise<void> {
  const { messages } = dashboard;
  const question = { title: messages.confirmDiscard, yes: messages.discard, no: messages.keepEditing };
  const hasChanges = dashboard.draftState === 'changed' || hasPanelInput(dashboard);
  if (!hasChanges || (await confirm(dashboard, question, toolbar))) asUser(dashboard, 'discardDraft');
}

async function save(dashboard: WiDashboard, toolbar: Element): Promise<void> {
  const { messages } = dashboard;
  // An open panel may hold user data.
  if (!applyEditPanels(dashboard)) return;
  const question = {
    title: messages.confirmPublish,
    detail: messages.publishExplained,
    yes: messages.publish,
    no: messages.keepEditing,
    isDestructive: false,
  };
  const showsUserData = editsBase(dashboard) && dashboard.draftState === 'changed' && hasUserData(dashboard);
  if (!showsUserData || (await confirm(dashboard, question, toolbar))) asUser(dashboard, 'saveDraft');
}
