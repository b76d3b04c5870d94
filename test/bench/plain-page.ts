/** The rival: fhirclient in the browser, as its documentation shows it, filling a bare table with the same data. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';

const LAUNCH = `FHIR.oauth2.authorize({ clientId: 'bench', scope: 'launch patient/*.read', redirectUri: '/callback' })`;

const CALLBACK = `FHIR.oauth2.ready().then(async (client) => {
  const options = { pageLimit: 0, flat: true, resolveReferences: ['medicationReference'] };
  const search = (type) => client.request(type + '?patient=' + client.patient.id, options);
  const [patient, ...lists] = await Promise.all([client.patient.read(), search('MedicationRequest'), search('MedicationStatement')]);
  document.title = patient.name[0].family;
  for (const { medicationReference, status, dosageInstruction } of lists.flat()) {
    const row = document.querySelector('table').insertRow();
    for (const text of [medicationReference.code.text, status, dosageInstruction[0].text]) row.insertCell().textContent = text;
  }
  document.querySelector('main').ariaBusy = 'false';
})`;

export async function startPlainPage() {
  const library = readFileSync(
    createRequire(import.meta.url).resolve('fhirclient/build/fhir-client.pure.min.js'),
  );
  const server = createServer((request, response) => {
    if (request.url === '/fhir-client.js')
      return void response.writeHead(200, { 'content-type': 'text/javascript' }).end(library);
    const script = request.url!.startsWith('/launch') ? LAUNCH : CALLBACK;
    const page = `<!doctype html><main aria-busy="true"><table></table></main><script src="/fhir-client.js"></script><script>${script}</script>`;
    response.writeHead(200, { 'content-type': 'text/html' }).end(page);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
