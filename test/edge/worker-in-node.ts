import { readFileSync } from 'node:fs';

const DURABLE_OBJECT =
  'class DurableObject { constructor(ctx, env) { this.ctx = ctx; this.env = env; } }';

/** Runs a built Worker in Node, where a test can put rows into its Durable Objects. `rows` are by connection id. */
export async function workerInNode(path: string, variables: object, rows: Record<string, unknown>) {
  const source = readFileSync(path, 'utf8').replace(
    /^import \{ DurableObject \} from .*$/m,
    DURABLE_OBJECT,
  );
  const { default: app, ConnectionStore } = await import(
    `data:text/javascript;base64,${Buffer.from(source).toString('base64')}`
  );

  function storeOf(id: string) {
    let ready: Promise<unknown> | undefined;
    const storage = {
      get: async (key: string) => (key === 'row' ? rows[id] : undefined),
      put: async (_: string, row: unknown) => void (rows[id] = row),
      delete: async () => void (rows[id] = undefined),
      deleteAll: async () => void (rows[id] = undefined),
      setAlarm: async () => {},
      deleteAlarm: async () => {},
    };
    const blockConcurrencyWhile = (start: () => Promise<unknown>) => (ready = start());
    const store = new ConnectionStore({ storage, blockConcurrencyWhile }, env);
    return new Proxy(
      {},
      {
        get:
          (_, method) =>
          async (...args: unknown[]) => (await ready, store[method](...args)),
      },
    );
  }

  const stores = new Map<string, unknown>();
  const env = {
    IDLE_SECONDS: 900,
    LIFETIME_SECONDS: 28_800,
    LAUNCHES: { limit: async () => ({ success: true }) },
    ASSETS: { fetch: async () => new Response('<html></html>') },
    CONNECTIONS: {
      getByName: (id: string) => stores.get(id) ?? stores.set(id, storeOf(id)).get(id),
    },
    ...variables,
  };
  return (url: string, init?: RequestInit): Promise<Response> =>
    app.fetch(new Request(new URL(url, 'https://medlist.example'), init), env, { waitUntil() {} });
}
