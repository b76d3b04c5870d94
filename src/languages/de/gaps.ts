/** What a provider did not send. */
import type { GapWords } from '../en/gaps.ts';

export const gaps: GapWords = {
  title: 'Diese Liste ist vielleicht unvollständig',
  nothing: 'Ihre Medikamente konnten nicht geladen werden',
  advice: 'Setzen Sie kein Medikament ab, nur weil es hier fehlt. Auch Warnungen können fehlen.',
  parts: {
    Patient: 'Ihren Namen und Ihr Geburtsdatum',
    MedicationRequest: 'Ihre Verordnungen',
    MedicationStatement: 'die Liste der von Ihnen genannten Medikamente',
    Medication: 'die Angaben zu einigen Medikamenten',
    MedicationDispense: 'die Liste der in der Apotheke abgegebenen Medikamente',
    AllergyIntolerance: 'Ihre Allergien',
  },
  partial: (part) => `Ihre Einrichtung hat ${part} nur zum Teil gesendet.`,
  failed: (part) => `Ihre Einrichtung hat ${part} nicht gesendet.`,
  denied: (part) => `Ihre Einrichtung hat den Zugriff auf ${part} verweigert.`,
  'not-granted': (part) => `Bei der Anmeldung wurde Medlist nicht erlaubt, ${part} zu sehen.`,
  'not-offered': (part) => `Ihre Einrichtung stellt ${part} nicht bereit.`,
  withoutFills: 'Angaben zu Vorrat und weiteren Abgaben können hier fehlen oder veraltet sein.',
  linkUnread: 'Es gibt dort eine weitere Akte von Ihnen, die wir nicht lesen konnten.',
  expired: 'Die Verbindung endete beim Laden. Bitte melden Sie sich neu an.',
};
