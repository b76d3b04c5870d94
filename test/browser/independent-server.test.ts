import {
  getStatus,
  indexSearchParameterBundle,
  indexStructureDefinitionBundle,
} from '@medplum/core';
import { readJson } from '@medplum/definitions';
import { FhirRouter, makeSimpleRequest, MemoryRepository } from '@medplum/fhir-router';
import { expect, it, onTestFinished } from 'vitest';
import { localDay } from '../../src/medications/model/calendar.ts';
import { sandboxPatients } from '../../src/sandbox/patients/index.ts';
import { bundle, request, useMockEhr } from '../edge/mock-ehr.ts';
import { status } from '../edge/mock-server.ts';
import { listsShown, MARGARET } from './lists-shown.ts';
import { launchTestBrowser } from './test-browser.ts';

const ehr = useMockEhr();

async function launch(patient: string) {
  const browser = await launchTestBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ locale: 'en-GB' });
  await page.goto(ehr.launchUrl('plain', patient));
  return listsShown(page);
}

it("shows one patient's chart from Medplum's FHIR server, which holds everyone's", async () => {
  indexStructureDefinitionBundle(readJson('fhir/r4/profiles-types.json'));
  indexStructureDefinitionBundle(readJson('fhir/r4/profiles-resources.json'));
  indexSearchParameterBundle(readJson('fhir/r4/search-parameters.json'));
  const [router, repository] = [new FhirRouter(), new MemoryRepository()];
  const patients = sandboxPatients(localDay(new Date())).filter(({ version }) => version === 'r4');
  for (const resource of patients.flatMap(({ resources }) => resources))
    await repository.createResource(resource as any);

  const served = new Set<string>();
  for (const route of [
    'Patient/*',
    'MedicationRequest',
    'MedicationStatement',
    'Medication/*',
    'Practitioner/*',
  ]) {
    ehr.on(route, async ({ path, url }) => {
      const asked = makeSimpleRequest('GET', path.replace('/plain/fhir/', '') + url.search);
      const [outcome, resource] = await router.handleRequest(asked, repository);
      served.add(`${route} ${getStatus(outcome)}`);
      return status(getStatus(outcome), resource ?? outcome);
    });
  }

  expect(await launch('margaret')).toEqual(MARGARET);
  expect([...served]).toEqual(
    expect.arrayContaining(['MedicationRequest 200', 'MedicationStatement 200']),
  );
  expect(ehr.calls('MedicationRequest')).toHaveLength(1);
}, 120_000);

it("says so, and shows none of it, when a server sends another patient's record", async () => {
  const theirs = request('2', { medicationCodeableConcept: { text: 'Theirs' } }, 'other');
  ehr.on('MedicationRequest', () =>
    bundle([request('1', { medicationCodeableConcept: { text: 'Mine' } }), theirs]),
  );
  ehr.on('MedicationStatement', () => bundle([]));
  expect(await launch('pat')).toMatchObject({
    active: ['Mine'],
    review: [],
    notices: ['other-patient'],
  });
});
