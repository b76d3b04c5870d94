/** What the English, Dutch and German prescription guides add to the details. */
import { expect, it } from 'vitest';
import { coded, medication, order, report, SNOMED, to } from '../charts.ts';
import { shown } from './shown.ts';

const NHS = 'https://fhir.nhs.uk/StructureDefinition/Extension-';
const NICTIZ = 'http://nictiz.nl/fhir/StructureDefinition/';
const KBV = 'https://fhir.kbv.de/StructureDefinition/KBV_EX_ERP_';

it('NHS: where the prescription is, and its repeats', () => {
  const extension = [
    {
      url: `${NHS}DM-PrescriptionStatusHistory`,
      extension: [
        { url: 'status', valueCoding: { code: 'Ready to Collect' } },
        { url: 'statusDate', valueDateTime: '2025-03-10' },
      ],
    },
    {
      url: `${NHS}EPS-RepeatInformation`,
      extension: [
        { url: 'numberOfRepeatsAllowed', valueInteger: 5 },
        { url: 'numberOfRepeatsIssued', valueInteger: 2 },
      ],
    },
  ];
  expect(shown([order('a', { extension })])).toEqual([
    'Where your prescription is: Ready to collect (10 March 2025)',
    'Repeats authorised: 5',
    'Repeats issued so far: 2',
  ]);
});

it.each(['ext-StopType', 'zib-Medication-StopType'])('MP9: the kind of stop, by %s', (name) => {
  const modifierExtension = [
    { url: NICTIZ + name, valueCodeableConcept: coded(SNOMED, '385655000') },
  ];
  expect(shown([order('a', { modifierExtension })])).toEqual(['Kind of stop: Paused']);
});

it('MP9: use that is not as agreed', () => {
  const extension = [{ url: `${NICTIZ}ext-AsAgreedIndicator`, valueBoolean: false }];
  expect(shown([report('a', { extension })])).toEqual(['Taken as agreed: No']);
});

it('KBV: one part of a multiple prescription, for a compound', () => {
  const extension = [
    {
      url: `${KBV}Multiple_Prescription`,
      extension: [
        { url: 'Nummerierung', valueRatio: { numerator: { value: 2 }, denominator: { value: 4 } } },
        { url: 'Zeitraum', valuePeriod: { start: '2025-04-01', end: '2025-06-30' } },
      ],
    },
  ];
  const compound = medication('m', 'Salbe', {
    extension: [{ url: `${KBV}Medication_CompoundingInstruction`, valueString: 'Kalt rühren' }],
  });
  expect(
    shown([order('a', { extension, medicationReference: to('Medication/m') }), compound]),
  ).toEqual([
    'Multiple prescription: part 2 of 4',
    'This part can be filled: 1 April 2025 to 30 June 2025',
    'How it is made: Kalt rühren',
  ]);
});
