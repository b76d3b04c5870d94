/** An EHR that costs next to no CPU: it signs anyone in at once, and gives ready-made answers after a set delay. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { PATIENT, medicationAt, requestAt, searchset } from './records.ts';

export const PAGES = 6;
export const MEDICINES = 30;
const PAGE_SIZE = 50;

const CORS = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': 'authorization',
  'access-control-max-age': '600',
};

function answersAt(url: string) {
  const answers = new Map<string, unknown>([
    [
      '/fhir/.well-known/smart-configuration',
      {
        authorization_endpoint: `${url}/authorize`,
        token_endpoint: `${url}/token`,
        code_challenge_methods_supported: ['S256'],
      },
    ],
    [
      '/token',
      {
        access_token: 'token',
        token_type: 'Bearer',
        expires_in: 3600,
        scope: 'launch patient/*.read',
        patient: 'pat',
      },
    ],
    ['/fhir/Patient/pat', PATIENT],
    ['/fhir/MedicationStatement', searchset([])],
  ]);
  for (let index = 0; index < MEDICINES; index++)
    answers.set(`/fhir/Medication/m${index}`, medicationAt(index));
  // Every page brings Medications that no earlier one had, and `_include` is ignored.
  const renewals = (PAGES * PAGE_SIZE) / MEDICINES;
  for (let page = 0; page < PAGES; page++) {
    const indexes = Array.from({ length: PAGE_SIZE }, (_, index) => page * PAGE_SIZE + index);
    const requests = indexes.map((index) =>
      requestAt(index, Math.floor(index / renewals), {
        active: index % (2 * renewals) === 0,
        external: true,
      }),
    );
    const next =
      page + 1 < PAGES ? `${url}/fhir/MedicationRequest?patient=pat&page=${page + 1}` : undefined;
    answers.set(`/fhir/MedicationRequest${page || ''}`, searchset(requests, next));
  }
  return new Map([...answers].map(([path, answer]) => [path, Buffer.from(JSON.stringify(answer))]));
}

/** `expose` puts something in front of it, and gives the address that it then has. */
export async function startEhr(latency: number, expose = async (url: string) => url) {
  const server = createServer({ keepAliveTimeout: 120_000 }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = await expose(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  const answers = answersAt(url);
  const ehr = {
    url,
    registration: { name: 'Benchmark Health', iss: `${url}/fhir`, clientId: 'bench' },
    calls: 0,
    close: () => server.close().closeAllConnections(),
  };

  server.on('request', (request, response) => {
    const { pathname, searchParams } = new URL(request.url!, url);
    if (pathname === '/authorize') {
      const location = `${searchParams.get('redirect_uri')}?code=code&state=${searchParams.get('state')}`;
      return void response.writeHead(302, { location }).end();
    }
    ehr.calls++;
    const body =
      request.method === 'OPTIONS' ? '' : answers.get(pathname + (searchParams.get('page') ?? ''));
    setTimeout(
      () =>
        response
          .writeHead(body === undefined ? 404 : 200, {
            ...CORS,
            'content-type': 'application/json',
          })
          .end(body),
      latency,
    );
  });
  return ehr;
}

export type Ehr = Awaited<ReturnType<typeof startEhr>>;
