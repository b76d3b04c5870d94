import type { Lexicon } from '../lexicon.ts';

// prettier-ignore
export const documents: Lexicon['documents'] = {
  headings: {
    name: ['medicamento', 'medicamentos', 'fármaco', 'alérgeno'],
    strength: ['concentración'],
    directions: ['posología', 'instrucciones'],
    dose: ['dosis'],
    unit: ['unidad'],
    form: ['forma farmacéutica'],
    route: ['vía'],
    frequency: ['frecuencia'],
    status: ['estado'],
    end: ['fecha de fin'],
    refills: ['resurtidos'],
    comment: ['comentarios', 'observaciones'],
    reaction: ['reacción'],
    other: ['fecha', 'fecha de inicio', 'cantidad', 'motivo'],
  },
  statuses: {
    active: ['activo', 'activa', 'activos', 'actual'],
    'on-hold': ['en pausa'],
    stopped: ['suspendido', 'suspendidos'],
    ended: ['finalizado', 'finalizados'],
    cancelled: ['anulado'],
    'entered-in-error': ['introducido por error'],
  },
  medicines: ['medicación', 'medicamentos', 'tratamiento'],
  givenByStaff: ['administrado', 'administrados'],
  givenByPatient: ['autoadministrado'],
  directionWords: ['tomar', 'tome', 'aplicar', 'veces', 'horas', 'mañana', 'noche'],
};
