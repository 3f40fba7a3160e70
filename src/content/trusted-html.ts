interface Policy {
  createHTML(html: string): string;
}

declare const trustedTypes: { createPolicy(name: string, rules: Policy): Policy } | undefined;

/**
 * The policy is made on first use, so that a page which needs none need not allow it. A page lets its name be used
 * once, so each bundle that includes this file finds it under this key.
 */
const POLICY = Symbol.for('widget-interface policy');

/** Marks HTML as fit for a sink. It cleans nothing: the caller must know why the sink is safe. */
export function trustedHtml(html: string): string {
  if (typeof trustedTypes === 'undefined') return html;
  const shared = globalThis as { [POLICY]?: Policy };
  shared[POLICY] ??= trustedTypes.createPolicy('widget-interface', { createHTML: (text) => text });
  return shared[POLICY].createHTML(html);
}
