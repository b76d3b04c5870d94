/** What a provider did not send. */
import type { GapWords } from '../en/gaps.ts';

export const gaps: GapWords = {
  title: 'Esta lista puede estar incompleta',
  nothing: 'No pudimos obtener su lista de medicamentos',
  advice:
    'No deje de tomar un medicamento porque no aparezca aquí. También pueden faltar advertencias.',
  parts: {
    Patient: 'su nombre y su fecha de nacimiento',
    MedicationRequest: 'los datos de sus recetas',
    MedicationStatement: 'los datos de los medicamentos que usted dijo que toma',
    Medication: 'los detalles de algunos medicamentos',
    MedicationDispense: 'los datos de lo que le entregó su farmacia',
    AllergyIntolerance: 'los datos de sus alergias',
  },
  partial: (part) => `Su centro médico envió solo una parte de ${part}.`,
  failed: (part) => `Su centro médico no envió ${part}.`,
  denied: (part) => `Su centro médico se negó a compartir ${part}.`,
  'not-granted': (part) =>
    `Cuando usted inició sesión, Medlist no recibió permiso para ver ${part}.`,
  'not-offered': (part) => `Su centro médico no comparte ${part}.`,
  withoutFills:
    'Los datos de las entregas de la farmacia y de cuánto le queda pueden faltar o no estar al día.',
  linkUnread: 'Usted tiene otro historial en este centro médico, y no pudimos leerlo.',
  expired: 'La conexión terminó durante la carga. Vuelva a iniciar sesión.',
};
