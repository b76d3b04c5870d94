/** The sandbox's patients. All are made up, and their records are dated from today. */
import { kbvPatient } from './kbv.ts';
import { nhsPatient } from './nhs.ts';
import { dutchPatient } from './nl-mp9.ts';
import { untidyChart } from './warnings.ts';
import type { Day } from '../../medications/model/index.ts';
import { ChartWriter, type SandboxPatient } from './chart-writer.ts';
import { cpgPatient } from './cpg.ts';
import { deBasisPatient } from './de-basis.ts';
import { frenchPatient } from './fr.ts';
import { ipaPatient } from './ipa.ts';
import { isikPatient } from './isik.ts';
import { margaret } from './margaret.ts';
import { miiPatient } from './mii.ts';
import { rochePatient } from './rdc.ts';
import { usCorePatient } from './us-core.ts';

export type { SandboxPatient };

function emptyChart(today: Day): SandboxPatient {
  return new ChartWriter(today, {
    id: 'sam',
    given: 'Sam',
    family: 'Whitfield',
    gender: 'male',
    birthDate: '2001-10-05',
    language: 'en',
  }).finish('An empty chart');
}

const CHARTS = [
  margaret,
  untidyChart,
  ipaPatient,
  usCorePatient,
  cpgPatient,
  isikPatient,
  miiPatient,
  deBasisPatient,
  frenchPatient,
  rochePatient,
  nhsPatient,
  dutchPatient,
  kbvPatient,
  emptyChart,
];

export function sandboxPatients(today: Day): SandboxPatient[] {
  return CHARTS.map((write) => write(today));
}
