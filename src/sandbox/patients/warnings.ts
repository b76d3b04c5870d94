/** A chart that several prescribers wrote in and nobody tidied. It shows each cross-check. */
import type { Day, JsonObject } from '../../medications/model/index.ts';
import { ChartWriter, type SandboxPatient } from './chart-writer.ts';
import { byMouth, coded, dailyAt, HL7, tablets } from './elements.ts';

export function untidyChart(today: Day): SandboxPatient {
  const chart = new ChartWriter(today, {
    id: 'dennis',
    given: 'Dennis',
    family: 'Kowalczyk',
    gender: 'male',
    birthDate: '1953-08-22',
    language: 'en',
  });
  const prescribe = (
    id: string,
    text: string,
    day: number,
    when: string,
    more?: JsonObject,
  ): void =>
    void chart.request(id, {
      medicationCodeableConcept: { text },
      authoredOn: chart.day(day),
      dosageInstruction: [byMouth(tablets(1), dailyAt(when))],
      ...more,
    });

  prescribe('coumadin', 'Coumadin 5 mg tablet', -300, 'EVE');
  prescribe('warfarin', 'Warfarin sodium 5 mg tablet', -20, 'EVE');
  prescribe('advil', 'Advil 200 mg tablet', -15, 'CM');
  chart.request('no-nsaids', {
    doNotPerform: true,
    medicationCodeableConcept: { text: 'NSAIDs' },
    authoredOn: chart.day(-290),
    reasonCode: [{ text: 'Risk of bleeding with warfarin' }],
  });
  prescribe('augmentin', 'Augmentin 875-125 mg tablet', -2, 'CM');
  chart.allergy('penicillin', 'confirmed', {
    code: { text: 'Penicillin' },
    reaction: [{ manifestation: [{ text: 'Rash' }] }],
  });
  prescribe('methotrexate', 'Methotrexate 2.5 mg tablet', -30, 'MORN');
  prescribe('percocet', 'Percocet 5-325 mg tablet', -6, 'HS');
  prescribe('tylenol', 'Tylenol Extra Strength 500 mg tablet', -90, 'NOON');
  prescribe('lisinopril-old', 'Lisinopril 20 mg tablet', -500, 'MORN');
  prescribe('lisinopril-new', 'Lisinopril 20 mg tablet', -140, 'MORN', {
    status: 'stopped',
    statusReason: { text: 'Cough' },
  });
  prescribe('metformin', 'Metformin 500 mg tablet', -60, 'CV', {
    dosageInstruction: [
      byMouth(tablets(1), dailyAt('CV'), { text: 'Take 2 tablets by mouth with dinner' }),
    ],
  });
  prescribe('tamsulosin', 'Tamsulosin 0.4 mg capsule', -1100, 'HS', {
    category: [coded(`${HL7}medicationrequest-category`, 'community')],
    dosageInstruction: [{ text: 'Take 1 capsule by mouth once daily' }],
  });
  return chart.finish(
    'An untidy chart: duplicates, an allergy, a prohibition and an order that was never stopped',
  );
}
