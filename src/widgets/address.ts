/** Resolves an http or https URL to its absolute form. Returns `undefined` for anything else. */
export function webAddress(value: unknown, base = document.baseURI): string | undefined {
  if (typeof value !== 'string' || !value.trim() || !URL.canParse(value, base)) return undefined;
  const { protocol, href } = new URL(value, base);
  return /^https?:$/.test(protocol) ? href : undefined;
}

const PATH = /^(\.{0,2}\/|[?#])/;
const SCHEME = /^[a-z][a-z\d+.-]*:(?!\d+([/?#]|$))/i;
/** Common endings of files. None is a top-level domain. */
const FILE =
  /\.([sx]?html?|php|aspx?|jsp|cgi|pdf|txt|csv|xml|rss|atom|json|(doc|xls|ppt)x?|png|jpe?g|gif|svg)$/i;

const firstSegmentOf = (address: string): string => address.split(/[/?#]/)[0];
const endingOf = (address: string): string | undefined => /\.\w+$/.exec(firstSegmentOf(address))?.[0];

/**
 * Validates a URL that a user typed, and adds `https://` if it starts with a host. A relative one stays relative.
 * `original` is the address that the user has edited, if any.
 */
export function typedAddress(typed: string, original?: string): string | undefined {
  const text = typed.trim();
  const address = PATH.test(text) || SCHEME.test(text) ? text : completed(text, original);
  return webAddress(address) && address;
}

/** Decides whether text such as `example.com/a` or `a.html` starts with a host or with a name in this site. */
function completed(text: string, original?: string): string | undefined {
  const start = firstSegmentOf(text);
  // An e-mail address would be read as a user name and a host. Browsers differ on whether a host may have spaces.
  if (/[@\s]/.test(start)) return undefined;
  const wasRelative = !!original && !SCHEME.test(original) && !original.startsWith('//');
  if (FILE.test(start) || (wasRelative && !start.includes(':') && endingOf(text) === endingOf(original)))
    return text;
  if (/.[.:]./.test(start)) return `https://${text}`;
  return wasRelative || FILE.test(text) ? text : undefined;
}

export const hostOf = (address: string): string => new URL(address).host.replace(/^www\./, '');
