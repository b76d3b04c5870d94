import type { Lexicon } from '../lexicon.ts';

// prettier-ignore
export const context: Lexicon['context'] = {
  symptoms: [
    'dolor [de cabeza]', 'dolores', 'migraña', 'fiebre', 'náusea', 'náuseas', 'vómito', 'vómitos',
    'tos', 'falta de aire', 'ansiedad', 'insomnio', 'picazón', 'picor', 'estreñimiento', 'diarrea',
    'acidez', 'mareo', 'mareos', 'espasmos',
  ],
  illnesses: [
    'presión', 'tensión', 'arterial', 'alta', 'alto', 'hipertensión', 'colesterol', 'corazón',
    'diabetes', 'azúcar', 'tiroides', 'asma', 'infección', 'estómago', 'reflujo', 'depresión',
    'epilepsia', 'inflamación', 'dormir',
  ],
  aroundIllnesses: ['alergia', 'alergias', 'leve', 'moderado', 'intenso'],
  illnessEndings: ['itis', 'osis', 'emia', 'algia', 'patía'],
  purposeOpeners: ['para', 'contra'],
  purposeLinks: ['y', 'o', 'de'],
  warningWords: {
    stop: [
      'suspend*', 'suspensión (del|de|temporal)', 'interrump*', 'dej*', 'parar', 'pare', 'deten*',
      'retir*', 'paus*', 'cancel*', 'descontinu*', 'finaliz*', 'omit*',
      'no [lo|la] (tome|tomar|toma|use|usar|administrar)', 'ya no', 'reanud*', 'cambi*', 'sustitu*',
      'modific*', 'aument*', 'subir', 'bajar', 'disminu*', 'reduc*', 'reduz*', 'duplic*', 'ajust*',
      'descendente', 'descans*', 'contra indicado',
    ],
    until: ['hasta', 'mientras'],
    condition: [
      'rescate', 'urgencia*', 'si', 'cuando', 'en caso', 'según', 'salvo', 'excepto', 'menos',
      'solo', 'solamente', 'no', 'sin', 'o', 'pero', 'puede', 'necesario', 'dependiendo', 'inr',
      'pauta', 'escala', 'durante',
    ],
    occasion: [
      'sobredosis', 'intoxicaci*', 'anafila*', 'recurren*', 'hipogluc*',
      'brote*', 'crisis', 'ataque*', 'episodio*', 'exacerbaci*', 'recaída*',
      'dosis de (estrés|carga)', 'viaje*', 'quimio*',
    ],
    schedule: [
      'antes', 'hoy', 'mañana', 'ahora', 'empez*', 'empie*', 'inici*', 'primer*', 'últim*', 'cada',
      'vez', 'veces', 'otra', 'otro', 'más', 'adicional*', 'repet*', 'repit*', 'repart*', 'altern*',
      'quincenal*', 'ciclo*', 'diálisis', 'cirugía',
    ],
  },
  noteWords: {
    start: ['empezar', 'empiece', 'comenzar', 'comience', 'iniciar', 'inicie'],
    later: ['después', 'antes', 'tras', 'mañana', 'próxima', 'próximo', 'hoy'],
    dose: ['dosis', 'pauta'],
    now: ['ahora', 'actualmente'],
    condition: ['en caso', 'una vez que', 'dependiendo'],
    when: ['si', 'cuando', 'mientras', 'hasta', 'según'],
    restriction: [
      '(solo|solamente) (si|cuando|en|los|el|durante)', 'salvo', 'excepto', 'no (los|antes)',
      'esperar (a|hasta) que', 'ciclo', 'ciclos', 'días (del|al) mes', '(repartir|repartida|repartido)',
    ],
  },
  checkUps: [
    '(llamar|llame|consultar|consulte|acudir|visita)',
    '(control|controles|revisión|revisar|análisis|analítica|medir|cita)'
  ],
  common: [
    'agua', 'vaso', 'zumo', 'jugo', 'leche', 'piel', 'zona', 'izquierda', 'derecha', 'rodilla',
    'brazo', 'abdomen', 'muslo', 'boca', 'crema', 'pomada', 'el', 'la', 'los', 'las', 'un', 'una',
    'de', 'del', 'a', 'al', 'en', 'con', 'por', 'para', 'es', 'su', 'se', 'que', 'este', 'bien',
    'beber', 'conservar', 'guardar', 'nevera', 'refrigerador', 'paciente', 'médico', 'farmacia',
    'medicamento',
  ],
};
