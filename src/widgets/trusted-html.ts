interface Policy {
  createHTML(html: string): string;
}

declare const trustedTypes: { createPolicy(name: string, rules: Policy): Policy } | undefined;

/** A page lets a policy's name be used once, so this shares the one of `content/fragment.ts`. */
const POLICY = Symbol.for('widget-interface policy');

/** Marks HTML as fit for a sink. It cleans nothing: the caller must know why the sink is safe. */
export function trustedHtml(html: string): string {
  if (typeof trustedTypes === 'undefined') return html;
  const shared = globalThis as { [POLICY]?: Policy };
  shared[POLICY] ??= trustedTypes.createPolicy('widget-interface', { createHTML: (text) => text });
  return shared[POLICY].createHTML(html);
}
