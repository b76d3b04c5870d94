import type { Lexicon } from '../lexicon.ts';

// prettier-ignore
export const documents: Lexicon['documents'] = {
  headings: {
    name: ['medikament', 'arzneimittel', 'präparat', 'handelsname', 'allergen'],
    strength: ['stärke', 'wirkstärke'],
    directions: ['dosierung', 'einnahme', 'einnahmehinweise'],
    dose: ['dosis'],
    unit: ['einheit'],
    form: ['darreichungsform'],
    route: ['applikationsweg'],
    frequency: ['häufigkeit'],
    status: ['status'],
    end: ['ende', 'enddatum'],
    refills: ['wiederholungen'],
    comment: ['hinweis', 'hinweise', 'kommentar'],
    reaction: ['reaktion'],
    other: ['beginn', 'datum', 'grund', 'menge', 'pzn'],
  },
  statuses: {
    active: ['aktiv', 'aktuell', 'aktuelle'],
    'on-hold': ['pausiert', 'pausierte'],
    stopped: ['abgesetzt', 'abgesetzte'],
    ended: ['beendet', 'beendete', 'frühere'],
    cancelled: ['storniert'],
    'entered-in-error': ['fehleingabe'],
  },
  medicines: ['medikation', 'medikamente', 'verordnungen'],
  givenByStaff: ['stationär', 'stationäre', 'verabreicht', 'verabreichte'],
  givenByPatient: ['selbst verabreicht'],
  directionWords: ['einnehmen', 'täglich', 'wöchentlich', 'morgens', 'mittags', 'abends', 'bedarf'],
};
