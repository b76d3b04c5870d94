import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';

export interface Call {
  method: string;
  url: URL;
  path: string;
  query: URLSearchParams;
  form: URLSearchParams;
  headers: Headers;
}

/** A server on loopback that records what it is sent. An answer that is no `Response` goes as JSON. */
export async function startServer(answer: (call: Call) => unknown = () => ({})) {
  const calls: Call[] = [];
  const listener = getRequestListener(
    async (request) => {
      const url = new URL(request.url);
      const { method, headers } = request;
      const form = new URLSearchParams(await request.text());
      const call = { method, url, path: url.pathname, query: url.searchParams, form, headers };
      calls.push(call);
      const result = await answer(call);
      return result instanceof Response ? result : Response.json(result);
    },
    { overrideGlobalObjects: false },
  );
  const server = createServer({ keepAliveTimeout: 120_000 }, listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    calls,
    close: () => server.close().closeAllConnections(),
  };
}

export const status = (code: number, body: unknown = null, headers: Record<string, string> = {}) =>
  new Response(body === null || typeof body === 'string' ? body : JSON.stringify(body), {
    status: code,
    headers,
  });

export const redirect = (location: string, code = 302) => status(code, null, { location });

export const never = () => new Promise(() => {});
