/** Resolves an http or https URL to its absolute form. Returns `undefined` for anything else. */
export function webAddress(value: unknown, base = document.baseURI): string | undefined {
  if (typeof value !== 'string' || !value.trim() || !URL.canParse(value, base)) return undefined;
  const { protocol, href } = new URL(value, base);
  return /^https?:$/.test(protocol) ? href : undefined;
}

/** Validates a URL that a user typed, and adds `https://` if it has no scheme. A relative path stays relative. */
export function typedAddress(typed: string): string | undefined {
  const text = typed.trim();
  const isPath = /^(\.{0,2}\/|[?#])/.test(text);
  const hasScheme = /^[a-z][a-z\d+.-]*:(?!\d+(\/|$))/i.test(text);
  // Browsers differ on whether a host may have spaces.
  if (!isPath && !hasScheme && !/^[^\s/]+[.:][^\s/]+(\/|$)/.test(text)) return undefined;
  const address = isPath || hasScheme ? text : `https://${text}`;
  return webAddress(address) && address;
}

export const hostOf = (address: string): string => new URL(address).host.replace(/^www\./, '');
