import type { Adapter, AdapterFactory, AdapterPayload } from 'oidc-provider';

/** Keeps one provider's codes, tokens and grants until the sandbox stops. The provider checks their expiry itself. */
export function memoryStorage(
  findClient: (id: string) => AdapterPayload | undefined,
): AdapterFactory {
  const payloads = new Map<string, AdapterPayload>();
  return (model): Adapter => ({
    upsert: async (id, payload) => void payloads.set(`${model}/${id}`, payload),
    find: async (id) => (model === 'Client' ? findClient(id) : payloads.get(`${model}/${id}`)),
    findByUid: async (uid) =>
      [...payloads.values()].find((payload) => payload.uid === uid && payload.kind === model),
    findByUserCode: async () => undefined,
    consume: async (id) =>
      void Object.assign(payloads.get(`${model}/${id}`) ?? {}, { consumed: Date.now() / 1000 }),
    destroy: async (id) => void payloads.delete(`${model}/${id}`),
    async revokeByGrantId(grantId) {
      for (const [key, payload] of payloads) if (payload.grantId === grantId) payloads.delete(key);
    },
  });
}
