/** The stronger rival: a page with no library that asks the EHR for everything as early as it can, and merges nothing. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

async function launch() {
  const query = new URLSearchParams(location.search);
  const iss = query.get('iss')!;
  const server: any = await (await fetch(`${iss}/.well-known/smart-configuration`)).json();
  const state = crypto.randomUUID();
  sessionStorage[state] = JSON.stringify({ iss, tokenUrl: server.token_endpoint });
  const asked = new URLSearchParams({ state, redirect_uri: `${location.origin}/callback` });
  location.replace(`${server.authorization_endpoint}?${asked}`);
}

async function callback() {
  const query = new URLSearchParams(location.search);
  const { iss, tokenUrl } = JSON.parse(sessionStorage[query.get('state')!]);
  const body = new URLSearchParams({ grant_type: 'authorization_code', code: query.get('code')! });
  const token: any = await (await fetch(tokenUrl, { method: 'POST', body })).json();
  const headers = { authorization: `Bearer ${token.access_token}` };
  const get = async (url: string): Promise<any> => (await fetch(url, { headers })).json();

  const medications = new Map<string, Promise<any>>();
  async function addRow({ medicationReference: { reference }, status, dosageInstruction }: any) {
    if (!medications.has(reference)) medications.set(reference, get(`${iss}/${reference}`));
    const { code } = await medications.get(reference);
    const row = document.querySelector('table')!.insertRow();
    for (const text of [code.text, status, dosageInstruction[0].text])
      row.insertCell().textContent = text;
  }
  async function follow(url: string): Promise<unknown> {
    const { link, entry } = await get(url);
    const next = link.find(({ relation }: any) => relation === 'next');
    return Promise.all([
      next && follow(next.url),
      ...entry.map(({ resource }: any) => addRow(resource)),
    ]);
  }
  const search = (type: string) =>
    follow(`${iss}/${type}?patient=${token.patient}&_include=${type}:medication&_count=100`);

  const [patient] = await Promise.all([
    get(`${iss}/Patient/${token.patient}`),
    search('MedicationRequest'),
    search('MedicationStatement'),
  ]);
  document.title = patient.name[0].family;
  document.querySelector('main')!.ariaBusy = 'false';
}

export async function startTunedPage() {
  const server = createServer((request, response) => {
    const script = request.url!.startsWith('/launch') ? launch : callback;
    const page = `<!doctype html><link rel="icon" href="data:,"><main aria-busy="true"><table></table></main><script>(${script})()</script>`;
    response.writeHead(200, { 'content-type': 'text/html' }).end(page);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
