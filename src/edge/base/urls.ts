export function isLoopback({ hostname }: URL): boolean {
  return hostname === 'localhost' || hostname === '[::1]' || /^127(\.\d+){3}$/.test(hostname);
}

export function parseUrl(text: string | undefined, base?: string): URL | undefined {
  return text !== undefined && URL.canParse(text, base) ? new URL(text, base) : undefined;
}

/** Whether what is sent there is safe from others on the network. */
export function isConfidential(url: URL): boolean {
  return (
    !url.username &&
    !url.password &&
    (url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url)))
  );
}

/** An issuer as a FHIR base: without a default port or a final slash, and with its host in lower case. */
export function baseOf(iss: string): string {
  return (parseUrl(iss)?.href ?? iss).replace(/(?<!\/)\/+$/, '');
}

/** The rest of a URL's path after the base, whose case some servers change. Undefined when it lies elsewhere. */
export function pathBelow(base: string, url: URL): string | undefined {
  const address = url.origin + url.pathname;
  const below = `${address}/`.toLowerCase().startsWith(`${base.toLowerCase()}/`);
  // A gateway may decode these, and so step out of the base.
  return below && !/%2f|%5c|%2e|\.\.;/i.test(url.pathname) ? address.slice(base.length) : undefined;
}
