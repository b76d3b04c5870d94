import { describe, expect, test } from 'vitest';
import es from '../../src/languages/es/index.ts';
import {
  atMost,
  coded,
  daily,
  days,
  dosage,
  every,
  gapOf,
  mg,
  SNOMED,
  tablets,
  ucum,
  worded,
} from '../medications/dosage/examples.ts';

const BY_MOUTH = { route: coded(SNOMED, '26643006') };
const INHALED = { route: coded(SNOMED, '447694001') };
const APPLY = { method: coded(SNOMED, '738991002', 'Apply') };
const MORNING = { when: ['MORN'] };
const of = (value, unit) => ({ value, unit });
const at = (...times) => ({ timeOfDay: times.map((time) => `${time}:00`) });
const one = (repeat, more = {}) => dosage(tablets(1), repeat, more);
const plainSpaces = (text) => text.replace(/\s/g, ' ');

function says(rows) {
  test.each(rows)('%s', (sentence, raw) => {
    expect(plainSpaces(worded(raw, es))).toBe(sentence);
  });
}

describe('amounts', () => {
  says([
    ['½ comprimido', dosage(tablets(0.5))],
    ['¼ de comprimido', dosage(tablets(0.25))],
    ['1¼ comprimidos', dosage(tablets(1.25))],
    ['½ a 1 comprimido', dosage({ low: tablets(0.5), high: tablets(1) })],
    ['2,5 mg', dosage(mg(2.5))],
    ['0,125 mg', dosage(mg(0.125))],
    ['1000 mg', dosage(mg(1000))],
    ['50 000 unidades internacionales', dosage(ucum(50000, '[iU]'))],
    ['15 mg por kg de peso corporal', dosage(ucum(15, 'mg/kg'))],
    ['2 a la vez, 3 veces al día', dosage({ value: 2 }, daily(3))],
    ['2 inhalaciones cada 12 horas', dosage(of(2, 'puff'), every(12, 'h'), INHALED)],
    ['1 cápsula por inhalación', dosage(of(1, 'capsule'), undefined, INHALED)],
    ['1 aplicación por la mañana', dosage(of(1, 'application'), MORNING, APPLY)],
    ['Aplique 2 g por la mañana', dosage(ucum(2, 'g'), MORNING, APPLY)],
  ]);
});

describe('how often', () => {
  says([
    ['1 comprimido por vía oral una vez al día', one(daily(1), BY_MOUTH)],
    ['1 comprimido, 11 veces al día', one(daily(11))],
    ['1 comprimido, hasta 3 veces al día', one(daily(undefined, { frequencyMax: 3 }))],
    ['1 comprimido todos los días', one(daily(undefined))],
    ['1 comprimido cada 8 horas', one(every(8, 'h'))],
    ['1 comprimido cada 3 meses', one(every(3, 'mo'))],
    ['1 comprimido los lunes y jueves', one({ dayOfWeek: ['mon', 'thu'] })],
    ['1 comprimido una vez a la semana, los sábados', one(every(1, 'wk', { dayOfWeek: ['sat'] }))],
    ['1 comprimido, una sola vez', one({ count: 1 })],
  ]);
});

describe('times of day', () => {
  says([
    ['1 comprimido a la 1:00 p. m.', one(at('13:00'))],
    [
      '1 comprimido a las 11:00 a. m., a la 1:30 p. m. y a las 9:00 p. m.',
      one(at('11:00', '13:30', '21:00')),
    ],
    ['1 comprimido a las 12:00 del mediodía', one(at('12:00'))],
    ['1 comprimido a las 12:00 de la noche', one(at('00:00'))],
    ['1 comprimido por la mañana y al acostarse', one({ when: ['MORN', 'HS'] })],
    ['1 comprimido, 30 minutos antes del desayuno', one({ when: ['ACM'], offset: 30 })],
    ['1 comprimido, 1 hora después de la cena', one({ when: ['PCV'], offset: 60 })],
    ['1 comprimido con la comida del mediodía', one({ when: ['CD'] })],
  ]);
});

describe('courses', () => {
  const during = (start, end?) => one({ boundsPeriod: { start, end } });
  says([
    [
      '1 comprimido, durante un máximo de 5 días',
      one({ boundsDuration: { ...days(5), comparator: '<=' } }),
    ],
    [
      '1 comprimido, del 1 de mayo de 2026 al 9 de mayo de 2026',
      during('2026-05-01', '2026-05-09'),
    ],
    [
      '1 comprimido, desde mayo de 2026 hasta el 9 de junio de 2026',
      during('2026-05', '2026-06-09'),
    ],
    ['1 comprimido, desde el 1 de mayo de 2026', during('2026-05-01')],
    ['1 comprimido, hasta 2027', during(undefined, '2027')],
    [
      '1 comprimido, el 4 de mayo de 2026, el 18 de mayo de 2026 y en julio de 2026',
      { ...dosage(tablets(1)), timing: { event: ['2026-05-04', '2026-05-18', '2026-07'] } },
    ],
    [
      '1 parche cada 3 días, déjelo puesto durante 72 horas',
      dosage(of(1, 'patch'), every(3, 'd', { duration: 72, durationUnit: 'h' })),
    ],
    [
      '2 comprimidos por la mañana, durante 5 días | Luego 1 comprimido por la mañana',
      [
        dosage(tablets(2), { ...MORNING, boundsDuration: days(5) }, { sequence: 1 }),
        one(MORNING, { sequence: 2 }),
      ],
    ],
  ]);
});

describe('need and limits', () => {
  says([
    [
      '1 comprimido, solo si lo necesita (dolor)',
      one(undefined, { asNeededCodeableConcept: { text: 'dolor' } }),
    ],
    [
      '1 a 2 comprimidos cada 4 a 6 horas, solo si lo necesita | No más de 8 comprimidos en 24 horas | Espere al menos 4 horas entre dosis',
      dosage({ low: tablets(1), high: tablets(2) }, every(4, 'h', { periodMax: 6 }), {
        asNeededBoolean: true,
        ...atMost(tablets(8), ucum(24, 'h')),
        ...gapOf(ucum(4, 'h')),
      }),
    ],
  ]);
});

describe('sentences agree with what is put into them', () => {
  const { lists, page, views } = es;
  test.each([
    ['A la receta le queda como máximo 1 entrega.', lists.supply.refillsLeft(1)],
    ['A la receta le quedan como máximo 3 entregas.', lists.supply.refillsLeft(3)],
    ['Documento del 4 de mayo de 2026', lists.documentOf('4 de mayo de 2026')],
    [
      'La dosis cambia a partir de mayo de 2026. Vea “Previstos”.',
      page.entry.changesOn('mayo de 2026'),
    ],
    ['Registrado en 2024, inicio desconocido', views.timeline.recorded('2024')],
    ['1 vez al día', views.sheet.perDay('1')],
    ['1–2 veces al día', views.sheet.perDay('1–2')],
    [
      'Su sesión se cerrará a la 1:05 p. m. para proteger su privacidad.',
      views.session.ending('1:05 p. m.'),
    ],
  ])('%s', (expected, sentence) => {
    expect(sentence).toBe(expected);
  });

  test.each([
    ['codeína y ibuprofeno', 'codeína e ibuprofeno'],
    ['losartán y hidroclorotiazida', 'losartán e hidroclorotiazida'],
    ['ácido fólico y hierro', 'ácido fólico y hierro'],
  ])('%s', (substances, expected) => {
    expect(es.findings.sentences.shared({ other: 'Otro', substances })).toContain(
      `contienen ${expected}.`,
    );
  });
});

test('no part of the day is named with the word for tomorrow', () => {
  expect(es.page.slots.morning).toBe('Por la mañana');
});
