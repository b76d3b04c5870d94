import { vi } from 'vitest';
import { fetchChart } from '../../web/connection/chart.ts';
import type { Fetched } from '../../web/connection/fetched.ts';
import { stayConnected } from '../../web/connection/session.ts';

const realFetch = globalThis.fetch;

export interface Landing {
  url: URL;
  response: Response;
  html: string;
  /** The value of a `data-` attribute on `<html>`. */
  data(name: string): string | undefined;
}

/** A browser without a screen: it keeps cookies, follows redirects and runs the page's loading code. */
export class Visitor {
  readonly cookies = new Map<string, string>();
  /** Every header and body that it was sent. */
  received = '';
  keepsCookies = true;
  readonly headers: Record<string, string>;

  constructor(headers = {}) {
    this.headers = headers;
  }

  async request(url: string | URL, init: RequestInit = {}) {
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const headers = { cookie, ...this.headers, ...init.headers };
    const response = await realFetch(url, { redirect: 'manual', ...init, headers });
    for (const line of this.keepsCookies ? response.headers.getSetCookie() : []) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line)!;
      if (value) this.cookies.set(name!, value);
      else this.cookies.delete(name!);
    }
    const noted = response
      .clone()
      .text()
      .then((body) => (this.received += JSON.stringify([...response.headers]) + body));
    // Pages are handed on as they come.
    if (!String(url).includes('/pages/')) await noted;
    return response;
  }

  /** Follows redirects, and stops short of a path that ends with `before`. */
  async visit(
    start: string | URL,
    { before, ...init }: RequestInit & { before?: string } = {},
  ): Promise<Landing> {
    const response = await this.request(start, init);
    const location = response.headers.get('location');
    const url = new URL(location ?? start, start);
    if (location && !(before && url.pathname.endsWith(before))) return this.visit(url, { before });
    const html = await response.text();
    const data = (name: string) =>
      new RegExp(`<html[^>]* data-${name}="([^"]*)"`)
        .exec(html)?.[1]
        ?.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    return { url, response, html, data };
  }

  /** Launches, and fails unless that ends on a connection's page. */
  async connect(launchUrl: string | URL, init?: RequestInit) {
    const { url, data } = await this.visit(launchUrl, init);
    if (!data('connection'))
      throw new Error(`The launch ended at ${url.pathname} with ${data('problem')}.`);
    const id = url.pathname.slice('/c/'.length);
    const api = `${url.origin}/api/connections/${id}`;
    return {
      id,
      api,
      visitor: this,
      page: url.href,
      status: JSON.parse(data('connection')!),
      get: (path = '') => this.request(api + path),
      json: async (path = ''): Promise<any> => (await this.request(api + path)).json(),
      signOut: () => this.request(api, { method: 'DELETE' }),
      signOutAll: () => this.request(`${url.origin}/api/connections/all`, { method: 'DELETE' }),
      load: async (onProgress: (fetched: Fetched) => void = () => {}) => {
        vi.stubGlobal('fetch', (path: string, init: RequestInit) =>
          this.request(url.origin + path, init),
        );
        return fetchChart(await stayConnected(id), onProgress).finally(vi.unstubAllGlobals);
      },
    };
  }
}

/** The resources of a type that arrived, alone or in Bundles. */
export function resourcesOf({ source }: Fetched, type: string): any[] {
  return source.resources
    .flatMap((resource: any) => resource.entry?.map((entry: any) => entry.resource) ?? [resource])
    .filter((resource) => resource?.resourceType === type);
}

export const idsOf = (fetched: Fetched, type: string) =>
  resourcesOf(fetched, type).map(({ id }) => id);
