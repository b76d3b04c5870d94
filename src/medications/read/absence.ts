/** Records that say "no medicines" or "no information" in place of naming one. */
import type { MedicationRecord, Product } from '../model/index.ts';

type Absence = NonNullable<MedicationRecord['absence']>;

const ABSENCES: Readonly<Record<Absence, Record<'snomed' | 'ips' | 'words', readonly string[]>>> = {
  'none-known': {
    snomed: ['787481004'],
    ips: ['no-known-medications'],
    words: [
      'no known medications',
      'no known medication',
      'no known medicines',
      'no known current medications',
      'no known home medications',
      'no known meds',
      'no medications',
      'no medication',
      'no medicines',
      'no meds',
      'no current medications',
      'no current medication',
      'no active medications',
      'no home medications',
      'no regular medication',
      'no regular medications',
      'no reported medications',
      'not taking any medications',
      'not on any medications',
      'no drug therapy prescribed',
      'keine medikamente',
      'keine medikation',
      'keine bekannten medikamente',
      'keine bekannte medikation',
      'keine medikation bekannt',
      'keine medikamente bekannt',
      'keine dauermedikation',
      'aucun médicament',
      'aucun médicament connu',
      'aucun traitement',
      'aucun traitement connu',
      'aucun traitement en cours',
      'pas de médicament',
      'pas de médicament connu',
      'pas de traitement',
      'pas de traitement connu',
      'pas de traitement en cours',
      'sin medicación',
      'sin medicación conocida',
      'sin medicación habitual',
      'sin medicamentos',
      'sin medicamentos conocidos',
      'sin tratamiento',
      'no toma medicación',
      'no toma medicamentos',
      'ningún medicamento',
      'ningún medicamento conocido',
      'no se conocen medicamentos',
      'no hay medicamentos conocidos',
    ],
  },
  'no-information': {
    snomed: ['1287211007'],
    ips: ['no-medication-info'],
    words: [
      'no information about medications',
      'no medication information',
      'keine angaben zur medikation',
      'aucune information sur les médicaments',
      'sin información sobre medicamentos',
    ],
  },
};

const BY_CODE = new Map<string | undefined, Absence>();
const BY_WORDS = new Map<string, Absence>();
for (const absence of Object.keys(ABSENCES) as Absence[]) {
  const { snomed, ips, words } = ABSENCES[absence];
  for (const code of [...snomed, ...ips]) BY_CODE.set(code, absence);
  for (const phrase of words) BY_WORDS.set(phrase, absence);
}

export function absenceOf({ names, codings }: Product): Absence | undefined {
  const coded = codings.map(({ code }) => BY_CODE.get(code)).find(Boolean);
  return coded ?? BY_WORDS.get(names[0]?.text.toLowerCase().replace(/\.$/, '') ?? '');
}
