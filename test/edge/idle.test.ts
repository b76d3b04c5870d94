import { setTimeout } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { useMockEhr } from './mock-ehr.ts';
import { Visitor } from './visitor.ts';

const ehr = useMockEhr();

it('keeps a launch and a connection for longer than workerd keeps an idle object in memory', async () => {
  const signingIn = new Visitor();
  const { url } = await signingIn.visit(ehr.launchUrl(), { before: '/callback' });
  const connection = await ehr.connect();
  await setTimeout(13_000);
  expect((await connection.get('/fhir/Patient')).status).toBe(200);
  expect((await signingIn.connect(url)).status.patientId).toBe('pat');
});
