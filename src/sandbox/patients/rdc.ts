/** Roche's diabetes platform, in R5: a pump's background insulin and its calculator's advice. */
import type { Day, JsonObject } from '../../medications/model/index.ts';
import { ChartWriter, type SandboxPatient } from './chart-writer.ts';
import { coded, quantity } from './elements.ts';

const ROCHE = 'https://roche.com/fhir/iop/';

const insulinCode = (code: string, text?: string): JsonObject => ({
  ...coded(`${ROCHE}cs`, code),
  text,
});
const units = (value: number): JsonObject => quantity(value, 'units', '[iU]');

export function rochePatient(today: Day): SandboxPatient {
  const chart = new ChartWriter(today, {
    id: 'noor',
    given: 'Noor',
    family: 'Visser',
    gender: 'female',
    birthDate: '1999-02-17',
    language: 'en',
    version: 'r5',
    profiles: { MedicationRequest: `${ROCHE}StructureDefinition/rdc-MedicationRequest` },
  });
  const fromPump = {
    requester: chart.add('Device', 'pump', {
      name: [{ value: 'Example insulin pump', type: 'user-friendly-name' }],
    }),
    category: [insulinCode('67866001_short_acting')],
  };
  chart.request('basal', {
    ...fromPump,
    medication: { concept: insulinCode('789480007_basal', 'Basal insulin') },
    authoredOn: chart.day(-60),
    dosageInstruction: [
      {
        method: insulinCode('789480007_basal'),
        doseAndRate: [
          { rateRatio: { numerator: units(0.8), denominator: quantity(1, 'hour', 'h') } },
        ],
      },
    ],
  });
  for (const [daysAgo, amount] of [
    [1, 1.5],
    [2, 2],
    [4, 1],
  ] as const) {
    chart.request(`bolus-${daysAgo}`, {
      ...fromPump,
      medication: { concept: insulinCode('789480007_bolus_standard', 'Bolus insulin') },
      authoredOn: `${chart.day(-daysAgo)}T12:10:00Z`,
      dosageInstruction: [
        {
          method: insulinCode('789480007_bolus_standard'),
          doseAndRate: [
            {
              type: insulinCode('789480007_correction_bolus_recommended'),
              doseQuantity: units(amount),
            },
          ],
        },
      ],
    });
  }
  return chart.finish("Roche RDC (R5): an insulin pump's basal rate and its one-off bolus advice");
}
