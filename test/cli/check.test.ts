import { expect, it } from 'vitest';
import { order } from '../medications/charts.ts';
import { useCommand } from './command.ts';

// The page's Content-Security-Policy forbids eval, so FHIRPath has to do without it here too. That takes a process.
const { save, run, runBuilt } = useCommand({
  nodeFlags: ['--disallow-code-generation-from-strings'],
});

save('stop.json', JSON.stringify(order('a', { doNotPerform: true, priority: 'urgent' })));
save('patient.json', JSON.stringify({ resourceType: 'Patient', id: 'pat' }));
save('cut.json', '{"resourceType": "Medi');
save('escape.json', JSON.stringify(order('a', { status: '\u001b[2J' })));
save(
  'order.xml',
  `<MedicationRequest xmlns="http://hl7.org/fhir"><status value="active"/><intent value="order"/>
    <category><text value="Home"/></category><medicationCodeableConcept><text value="Zinc"/></medicationCodeableConcept>
    <subject><reference value="Patient/p"/></subject><requester><agent><display value="Dr A"/></agent></requester>
  </MedicationRequest>`,
);

it('exits 0 for valid JSON and XML, and says what it checked them against', () => {
  const { status, stdout } = runBuilt('check', 'stop.json', 'order.xml');
  expect(stdout).toContain('Checked 2 resources: 0 errors, 0 warnings.');
  expect(stdout).toContain('1 against FHIR STU3');
  expect(status).toBe(0);
});

it('exits 1 and names the file, the resource and the path of an error', () => {
  const { status, stdout } = runBuilt('check', 'stop.json', '--profile', 'isik');
  expect(stdout).toContain('stop.json: MedicationRequest/a, against FHIR R4 and gematik ISiK');
  expect(stdout).toContain('error: MedicationRequest.doNotPerform is not allowed [isik]');
  expect(status).toBe(1);
});

it('prints an OperationOutcome, in the chosen language', () => {
  const { status, stdout } = runBuilt(
    'check',
    'stop.json',
    '--profile',
    'mii',
    '--json',
    '--lang',
    'de',
  );
  expect(JSON.parse(stdout)).toMatchObject({
    resourceType: 'OperationOutcome',
    issue: [
      {
        severity: 'error',
        code: 'structure',
        expression: ['MedicationRequest.doNotPerform'],
        details: { text: 'MedicationRequest.doNotPerform ist nicht erlaubt' },
      },
      { severity: 'information' },
    ],
  });
  expect(status).toBe(1);
});

it.each([
  [['stop.json', 'cut.json'], /error: cut\.json/],
  [['patient.json'], /No medication request/],
  [['stop.json', '--profile', 'mars'], /--profile takes one of .*isik.*, not "mars"/],
  [[], /at least one FHIR file/],
])('fails for %j', async (args, message) => {
  const { status, stdout, stderr } = await run('check', ...args);
  expect(stdout + stderr).toMatch(message);
  expect(status).toBe(1);
});

it('prints a record’s control characters as text', async () => {
  const { stdout } = await run('check', 'escape.json');
  expect(stdout).toContain('status is "\ufffd[2J"');
});

it('leaves a record that breaks its profile in the lists, with its details', () => {
  const meta = {
    profile: ['https://gematik.de/fhir/isik/StructureDefinition/ISiKMedikationsVerordnung'],
  };
  save(
    'claimed.json',
    JSON.stringify(order('a', { meta, doNotPerform: true, priority: 'urgent' })),
  );
  expect(runBuilt('check', 'claimed.json').status).toBe(1);
  expect(JSON.parse(runBuilt('list', 'claimed.json', '--json').stdout).medications).toMatchObject([
    { list: 'avoid', details: [{ label: 'Priority', value: 'Urgent' }] },
  ]);
});
