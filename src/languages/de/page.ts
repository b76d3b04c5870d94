/** The page’s frame and its lists. */
import { gaps } from './gaps.ts';
import type { PageWords } from '../en/page.ts';

export const page: PageWords = {
  language: 'Sprache',
  signOut: 'Abmelden',
  tryAgain: 'Erneut versuchen',
  wait: 'Wird geladen …',
  partFailed: 'Dieser Teil der Seite wurde nicht geladen. Prüfen Sie Ihre Internetverbindung.',
  reload: 'Seite neu laden',
  showMore: (left) => `Mehr anzeigen (noch ${left})`,
  labelled: (label, value) => `${label}: ${value}`,
  menu: 'Ansichten',
  tabs: {
    list: 'Liste',
    today: 'Heute',
    timeline: 'Verlauf',
    sheet: 'Drucken',
    download: 'Sichern',
  },
  slots: {
    morning: 'Morgens',
    noon: 'Mittags',
    afternoon: 'Nachmittags',
    evening: 'Abends',
    night: 'Zur Nacht',
  },
  title: 'Ihre Medikamente',
  born: 'Geboren',
  source: 'Quelle',
  fetched: 'Abgerufen',
  noName: 'Name nicht verfügbar',
  loading: 'Ihre Medikamente werden geladen …',
  loaded: 'Das Laden ist beendet.',
  progress: (count) => `Einträge bisher: ${count}`,
  disclaimer:
    'Hier sehen Sie, was in Ihrer Akte steht. Das ist kein ärztlicher Rat. Wenn etwas falsch ist oder fehlt, fragen Sie in Ihrer Praxis oder Apotheke, bevor Sie etwas an der Einnahme ändern.',

  oursNote: '* Von Medlist aus den Daten der Akte formuliert.',
  help: 'Hilfe',

  gaps,

  allergies: {
    title: 'Allergien und Unverträglichkeiten',
    'none-recorded': 'Keine eingetragen. Das heißt nicht, dass Sie keine haben.',
    'none-known': 'Laut Ihrer Akte sind keine Allergien bekannt.',
    'no-drug-known': 'Laut Ihrer Akte sind keine Allergien gegen Medikamente bekannt.',
    unavailable: 'Hier nicht verfügbar. Fragen Sie Ihr Behandlungsteam.',
    notes: {
      severe: 'kann schwer verlaufen',
      unconfirmed: 'nicht bestätigt',
      past: 'nicht mehr aktiv',
      'not-checked': 'nicht geprüft',
    },
  },

  sources: {
    add: 'Einrichtung oder Datei hinzufügen',
    remove: 'Entfernen',
    unnamed: 'Eine Ihrer Einrichtungen',
    missing: 'Nicht in dieser Liste',
    lost: {
      expired:
        'Die Verbindung ist beendet, deshalb fehlen diese Medikamente hier. Fügen Sie die Einrichtung erneut hinzu.',
      unreachable:
        'Diese Daten konnten nicht abgerufen werden, deshalb fehlen diese Medikamente hier.',
    },
    different: (name) =>
      `${name} wurde nicht hinzugefügt: Die Daten gehören zu einer Person mit anderem Geburtsdatum.`,
    thisList: 'Diese Liste',
    otherPerson: 'Andere Person wählen',
    close: 'Datei schließen',
  },

  changes: {
    title: 'Was sich ändert',
    past: { started: 'Begonnen', stopped: 'Beendet', changed: 'Geändert' },
    ahead: { started: 'Beginnt', stopped: 'Endet voraussichtlich', changed: 'Ändert sich' },
    before: 'Vorher',
    after: 'Nachher',
  },

  list: {
    warnings: 'Mit Warnhinweis weiter unten',
    empty: 'Nichts eingetragen.',
    emptyChart:
      'Hier sind keine Medikamente eingetragen. Wenn Sie welche nehmen, sagen Sie es Ihrem Behandlungsteam.',
    old: {
      all: 'Zu keinem dieser Medikamente wurde in den letzten zwei Jahren etwas eingetragen.',
      many: (count) =>
        `Zu ${count} dieser Medikamente wurde seit über zwei Jahren nichts eingetragen.`,
      named: (names) => `Seit über zwei Jahren wurde nichts eingetragen zu: ${names}.`,
      advice: 'Sagen Sie Ihrem Behandlungsteam, was Sie nicht mehr nehmen.',
    },
    emptyPartial: 'Nichts in dem Teil, den wir lesen konnten.',
    past: 'Diese Einträge gelten nicht mehr. Sie stehen hier zum Nachschlagen.',
  },

  entry: {
    otherNames: 'Auch eingetragen als',
    for: 'Wofür',
    reason: 'Grund',
    ours: 'Von Medlist formuliert',
    noDirections:
      'Keine Anweisung eingetragen. Folgen Sie dem Etikett oder fragen Sie in der Apotheke.',
    option: (number) => `Anweisung ${number}`,
    now: 'Jetzt',
    changesOn: (date) => `Ab ${date} ändert sich die Dosis. Siehe Geplant.`,
    more: 'Details',
    why: 'Warum in dieser Liste',
    start: 'Beginn',
    end: 'Ende',
  },
};
