import { describe, expect, it } from 'vitest';
import {
  absenceIn,
  isClericalReason,
  LEXICONS,
  routeNamed,
  rowsOf,
  sideNamed,
  tokensOf,
  unitNamed,
} from '../../../src/medications/lexicon/index.ts';
import { allergiesOf } from '../../../src/medications/read/index.ts';
import {
  allergy,
  chartOf,
  coded,
  entriesOf,
  listsOf,
  mornings,
  named,
  order,
  SNOMED,
} from '../charts.ts';
import { daily, dosage, every, tablets } from '../dosage/examples.ts';
import { dayOf, isDue, recordOf } from '../text/orders.ts';

const flagsOf = (id: string, ...resources: unknown[]) =>
  entriesOf(...resources).find(({ ids }) => ids.split(' ').includes(id))!.flags;
const allergiesIn = (...resources: unknown[]) =>
  allergiesOf(chartOf(...resources), 'Patient/pat', 'complete');

describe('the tokenizer', () => {
  it.each([
    ['täglich', 'TAEGLICH'],
    ['b.i.d.', 'BID'],
    ['Sprühstoß', 'spruehstoss'],
    ['µg', 'μg'],
    ['tablet(s)', 'Tablet'],
  ])('reads %s and %s as one word', (one, other) => {
    const keysOf = (text: string) => tokensOf(text).map(({ key }) => key);
    expect(keysOf(one)).toEqual(keysOf(other));
    expect(keysOf(one)).toHaveLength(1);
  });

  it.each([
    ['1 tab tidprn', 'as-needed'],
    ['1 tab po bidprnfor anxiety', 'as-needed'],
    ['1 tab dailyx5 days', '1 × 1 tablet'],
    ['1 Tablette Mittwochabend', 'evening 1 tablet'],
  ])('parts the known words of "%s"', (text, day) => expect(dayOf(text)).toBe(day));
});

describe('a reason for stopping', () => {
  const stoppedFor = (text: string) =>
    flagsOf(
      'a',
      order('a', { authoredOn: '2024-10-01', ...mornings(1) }),
      order('b', { authoredOn: '2025-02-01', status: 'stopped', statusReason: { text } }),
    );

  it.each([
    'Duplicate',
    'Duplicate order',
    'Reorder',
    'Re-ordered.',
    'Error',
    'Entered in error',
    'Duplicate - reordered',
    'Duplikat',
    'Doppelt erfasst',
    'Fehleingabe',
    'Doublon',
    'Erreur de saisie',
    'Saisie par erreur',
    'Duplicado',
    'Error de registro',
  ])('"%s" is clerical', (text) => expect(stoppedFor(text)).toEqual([]));

  it.each([
    'GI bleed - do not reorder',
    'Duplicate therapy, now on apixaban',
    'Do not reorder',
    'Medication error',
    'Not a duplicate',
    'Duplicate?',
    'Blutung, kein Duplikat',
    'Erreur de dose',
    'Duplicado con apixabán',
    '-',
  ])('"%s" is not', (text) => {
    expect(isClericalReason(text)).toBe(false);
    expect(stoppedFor(text)).toEqual(['conflict']);
  });
});

describe('two sites', () => {
  const oneDoseAt = (text: string) =>
    mornings(
      1,
      { period: 3, periodUnit: 'd' },
      { site: { text }, doseAndRate: [{ doseQuantity: { value: 1, unit: 'dose' } }] },
    );
  const at = (name: string, otherName: string, one: string, other: string) =>
    flagsOf(
      'a',
      order('a', {
        ...named(name),
        authoredOn: '2025-02-01',
        ...oneDoseAt(one),
      }),
      order('b', {
        ...named(otherName),
        authoredOn: '2025-01-01',
        ...oneDoseAt(other),
      }),
    );
  const drops = (one: string, other: string) =>
    at('Timolol 0.5% eye drops', 'Timolol 0.25% eye drops', one, other);

  it.each([
    ['Left eye', 'Right eye'],
    ['Structure of right eye proper', 'Entire left eye'],
    ['Linkes Auge', 'Auge rechts'],
    ['Œil gauche', "Dans l'œil droit"],
    ['Ojo izquierdo', 'Ojo derecho'],
  ])('%s and %s are apart', (one, other) =>
    expect(drops(one, other)).toEqual(['shares-substance']),
  );

  it.each([
    ['Both eyes', 'Left eye'],
    ['Left eye', 'Eye, left'],
    ['Left eye', 'Affected eye'],
    ['Left eye', 'Right eye, later the other'],
    ['Left eye', 'Not the right eye'],
    ['Left eye', 'Right eye, left eye'],
  ])('%s and %s may be one', (one, other) =>
    expect(drops(one, other)).toEqual(['possible-duplicate']),
  );

  it.each([
    ['Fentanyl 25 mcg/hr patch', 'Fentanyl 50 mcg/hr patch', 'Upper arm', 'Chest'],
    ['Fentanyl 25 mcg/hr patch', 'Fentanyl 50 mcg/hr patch', 'Left arm', 'Right arm'],
    ['Enoxaparin 40 mg injection', 'Enoxaparin 60 mg injection', 'Left thigh', 'Right thigh'],
  ])('%s beside %s is doubled on %s and %s', (...given) =>
    expect(at(...given)).toEqual(['possible-duplicate']),
  );

  it('do not let two dosages of one order run side by side', () => {
    const steps = (one: string, other: string) =>
      [one, other].map((text, index) =>
        dosage(tablets(1), { when: ['MORN'] }, { sequence: index + 1, site: { text } }),
      );
    expect(dayOf(steps('Left eye', 'Right eye'))).toBe('morning 1 tablet, morning 1 tablet');
    expect(isDue(steps('Upper arm', 'Chest'))).toBe(false);
  });

  it('speak against words for the other side, even among unknown words', () => {
    const directions = {
      text: '1 drop in the right eye daily',
      site: { text: 'Left eye, operated' },
    };
    expect(dayOf(dosage({ value: 1, unit: 'drop' }, daily(1), directions))).not.toMatch(/drop/);
    expect(sideNamed(directions.site.text)).toBeUndefined();
  });
});

describe('the name of a schedule', () => {
  const calledBy = (code: object, repeat?: object) => ({
    ...dosage(tablets(1)),
    timing: { code, repeat },
  });

  it.each([{ text: 'OD' }, { text: 'od' }, coded('urn:local', 'OD'), { text: 'Daily, see chart' }])(
    '%j gives no dose',
    (code) => expect(isDue(calledBy(code))).toBe(false),
  );

  it.each([
    ['BID', '2 × 1 tablet'],
    ['2 (two) times a day', '2 × 1 tablet'],
    ['zweimal täglich', '2 × 1 tablet'],
    ['3 fois par jour', '3 × 1 tablet'],
    ['cada 8 horas', '3 × 1 tablet'],
    ['jeden Morgen', 'morning 1 tablet'],
    ['au coucher', 'night 1 tablet'],
  ])('"%s" is read as it is in directions', (text, day) => {
    expect(dayOf(calledBy({ text }))).toBe(day);
    expect(recordOf(calledBy({ text })).dosages[0]!.timing.words).toBeUndefined();
  });

  it.each([
    'q6h PRN',
    'alle 6 Stunden bei Bedarf',
    'toutes les 6 heures si besoin',
    'cada 6 horas si es necesario',
  ])('"%s" is as needed', (text) =>
    expect(recordOf(calledBy({ text })).dosages).toMatchObject([
      { asNeeded: true, timing: { period: { value: 6 } } },
    ]),
  );

  it('keeps words that say more than the schedule', () => {
    const [{ timing }] = recordOf(calledBy({ text: 'q6h PRN pain' }, every(6, 'h'))).dosages;
    expect(timing.words).toBe('q6h PRN pain');
  });
});

describe.each(LEXICONS.map((lexicon) => [lexicon.language, lexicon] as const))(
  'in %s',
  (_, { measures, body, directions }) => {
    const TAKEN = [
      'tablet',
      'capsule',
      'drop',
      'puff',
      'spray',
      'patch',
      'sachet',
      'suppository',
      'ampoule',
      'dose',
    ];

    it('each word for a unit names that unit and no other', () => {
      const misread = rowsOf(measures.units).flatMap(([unit, words]) =>
        words.filter((word) => unitNamed(word) !== unit),
      );
      expect(misread).toEqual([]);
    });

    it('a coded unit agrees with the same word in the directions', () => {
      const words = [measures.units, measures.looseUnits]
        .flatMap((table) => rowsOf(table))
        .flatMap(([unit, all]) => (TAKEN.includes(unit) ? all : []));
      const everyDay = directions.everyPeriod.d[0];
      const lost = words.filter(
        (unit) => !isDue(dosage({ value: 1, unit }, daily(1), { text: `1 ${unit} ${everyDay}` })),
      );
      expect(lost).toEqual([]);
    });

    it('a coded route is read by the words of the directions', () => {
      const writtenOut = (phrase: string) =>
        phrase.replace(/[[\]]/g, '').replace(/\(([^|]*)\|[^)]*\)/g, '$1');
      const misread = rowsOf(body.routes).flatMap(([route, phrases]) =>
        phrases
          .map(writtenOut)
          .filter((words) => !words.includes('|') && routeNamed(words) !== route),
      );
      expect(misread).toEqual([]);
    });
  },
);

describe('a statement that there is none', () => {
  it.each([
    ['No known allergies', 'none-known'],
    ['NKA', 'none-known'],
    ['Patient has no known allergies or adverse reactions.', 'none-known'],
    ['Keine bekannten Allergien', 'none-known'],
    ['Keine Allergien bekannt.', 'none-known'],
    ["Pas d'allergie connue", 'none-known'],
    ['Sin alergias conocidas.', 'none-known'],
    ['No known drug allergies.', 'no-drug-known'],
    ['N.K.D.A.', 'no-drug-known'],
    ['No known drug allergies (NKDA)', 'no-drug-known'],
    ['Keine bekannten Arzneimittelallergien.', 'no-drug-known'],
    ['Aucune allergie médicamenteuse connue.', 'no-drug-known'],
    ['No se conocen alergias a medicamentos', 'no-drug-known'],
    ['No Known Allergies (Other Types)', 'none-recorded'],
    ['No known latex allergy', 'none-recorded'],
    ['No allergy information available', 'none-recorded'],
    ['Not on file', 'none-recorded'],
  ])('"%s" lists no allergy', (text, state) =>
    expect(allergiesIn(allergy(text))).toEqual({ state, listed: [] }),
  );

  it.each([
    'No known allergies except penicillin',
    'No drug allergies, latex allergy',
    'No drug allergies (food allergy)',
    'NKDA? Rash with amoxicillin',
    'Drug allergy, unknown',
    'Keine Allergien außer Penicillin',
    'Aucune allergie sauf pénicilline',
    'Sin alergias salvo penicilina',
  ])('"%s" stays an allergy, even under the code for none', (text) => {
    expect(absenceIn(text)).toBeUndefined();
    for (const code of [{ text }, { text, ...coded(SNOMED, '716186003') }])
      expect(allergiesIn(allergy('', { code })).listed).toMatchObject([{ name: text }]);
  });

  it('is outweighed by a reaction to a named substance', () => {
    expect(
      allergiesIn(allergy('NKDA', { reaction: [{ substance: { text: 'Codeine' } }] })).state,
    ).toBe('listed');
  });

  it('stands on its code in a language that is not read', () => {
    const code = { text: 'Geen bekende allergieën', ...coded(SNOMED, '716186003') };
    expect(allergiesIn(allergy('', { code, language: 'nl' })).state).toBe('none-known');
  });

  it.each([
    'No known medications.',
    'Not taking any medications',
    'No Known Hospital Discharge Medications',
    'Keine Medikation bekannt',
    'Pas de traitement en cours',
    'No toma medicación',
  ])('"%s" lists no medicine', (text) =>
    expect(listsOf(order('a', named(text))).leftOut).toEqual(['a no-medication']),
  );

  it.each([
    named('No medications except insulin'),
    named('No NSAID medications'),
    named('Warfarin 5 mg', SNOMED, '787481004'),
  ])('%j stays a medicine', (product) => expect(entriesOf(order('a', product))).toHaveLength(1));
});

it('a chart remembers its own words, and shares them with no other', () => {
  const twice = chartOf(order('a'), order('b')).records;
  expect(twice[0]!.memory).toBe(twice[1]!.memory);
  expect(chartOf(order('a')).records[0]!.memory).not.toBe(twice[0]!.memory);
});
