/**
 * A phone's network, as a relay on loopback in front of a server. Unlike the browser's own throttling, it also delays
 * redirects and CORS preflights, and adds its round trip to the server's time. It compresses, as real servers do.
 */
import { once } from 'node:events';
import { Agent, createServer, request as send, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';

export interface Network {
  roundTripMs: number;
  bitsPerSecond: number;
}

/** The answers of all servers share one link, a chunk at a time. */
const CHUNK_BYTES = 4096;

export function slowLink({ roundTripMs, bitsPerSecond }: Network) {
  let freeAt = 0;

  async function carry(bytes: number) {
    for (let left = bytes; left > 0; left -= CHUNK_BYTES) {
      const duration = (Math.min(left, CHUNK_BYTES) * 8000) / bitsPerSecond;
      freeAt = Math.max(freeAt, performance.now()) + duration;
      await sleep(freeAt - performance.now());
    }
  }

  /** The relay keeps the Host header, so the server behind it writes its links with the relay's address. */
  return async function relayTo(target: string) {
    const agent = new Agent({ keepAlive: true });
    const server = createServer(async (request, response) => {
      try {
        const { method, headers, url } = request;
        const [form] = await Promise.all([buffer(request), sleep(roundTripMs / 2)]);
        const options = { method, agent, headers: { ...headers, 'accept-encoding': 'identity' } };
        const [answer] = (await once(send(target + url, options).end(form), 'response')) as [
          IncomingMessage,
        ];
        const plain = await buffer(answer);
        const body = plain.length > 0 ? gzipSync(plain) : plain;
        await carry(body.length + answer.rawHeaders.join().length);
        await sleep(roundTripMs / 2);
        delete answer.headers['transfer-encoding'];
        const encoding = plain.length > 0 && { 'content-encoding': 'gzip' };
        response
          .writeHead(answer.statusCode!, {
            ...answer.headers,
            ...encoding,
            'content-length': body.length,
          })
          .end(body);
      } catch (error) {
        response.destroy(error as Error);
      }
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    return {
      url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
      close: () => (agent.destroy(), server.close().closeAllConnections()),
    };
  };
}
