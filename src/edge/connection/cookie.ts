import { getCookie, setCookie } from 'hono/cookie';
import type { AppContext } from './env.ts';

/** Browsers that do not send `Sec-Fetch-Dest` are taken to be in a frame if the registration expects one. */
export function isFramed(c: AppContext): boolean {
  const destination = c.req.header('sec-fetch-dest');
  return destination
    ? destination.endsWith('frame')
    : Boolean(c.var.registration?.frameAncestors?.length);
}

/** Only a local run is on plain http, where Safari would drop a Secure cookie. */
const isPlainHttp = (c: AppContext): boolean => c.req.url.startsWith('http:');

/** Without `maxAge` it lasts until the browser closes; with 0 it is removed. */
export function writeCookie(
  c: AppContext,
  name: string,
  value: string,
  maxAge?: number,
  framed = isFramed(c),
): void {
  setCookie(c, `medlist-${name}`, value, {
    httpOnly: true,
    maxAge,
    sameSite: framed ? 'None' : 'Lax',
    partitioned: framed,
    ...((framed || !isPlainHttp(c)) && { prefix: 'host', secure: true }),
  });
}

export function readCookie(c: AppContext, name: string): string | undefined {
  return (
    getCookie(c, `medlist-${name}`, 'host') ??
    (isPlainHttp(c) ? getCookie(c, `medlist-${name}`) : undefined)
  );
}

/** The names under which `readCookie` may find something. */
export function cookieNames(c: AppContext): string[] {
  const names = Object.keys(getCookie(c)).flatMap(
    (name) => /^(?:__Host-)?medlist-(.+)$/.exec(name)?.[1] ?? [],
  );
  return [...new Set(names)];
}

/** A script's request does not say whether it comes from a frame, so both kinds of cookie go. */
export function removeCookie(c: AppContext, name: string): void {
  for (const framed of [false, true]) writeCookie(c, name, '', 0, framed);
}
