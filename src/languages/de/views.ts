/** The views beside the lists. */
import type { ViewsWords } from '../en/views.ts';

export const views: ViewsWords = {
  toStart: 'Zur Startseite',
  found: (count) => (count ? `${count} gefunden` : 'Nichts gefunden'),
  search: 'Nach Name oder Grund suchen',

  details: {
    history: 'Verlauf',
    request: 'Verordnung',
    prohibition: 'Anweisung, es nicht zu nehmen',
    statement: 'Angabe',
    noDate: 'Ohne Datum',
    learnMore: 'Mehr bei MedlinePlus (auf Englisch, öffnet einen neuen Tab)',
  },

  today: {
    title: 'Heute',
    otherDay: 'Ein anderer Tag',
    previous: 'Tag davor',
    next: 'Tag danach',
    pick: 'Tag wählen',
    back: 'Zurück zu heute',
    future:
      'Das ist nicht heute. Sie sehen, was Ihre Akte für diesen Tag vorsieht. Das kann sich noch ändern.',
    past: 'Das ist nicht heute. Die Ansicht beruht auf Ihrer jetzigen Akte und zeigt nicht, was Sie genommen haben.',
    note: 'Medlist leitet diese Zeiten aus Ihrer Akte ab. Steht auf dem Etikett etwas anderes, fragen Sie in der Apotheke.',
    none: 'Für diesen Tag sind keine aktuellen Medikamente eingetragen.',
    groups: {
      'no-set-time': 'Ohne feste Zeit',
      'as-needed': 'Nur bei Bedarf',
      ask: 'Fragen Sie Ihr Behandlungsteam',
      'not-today': 'Heute nicht',
    },
    notThatDay: 'An diesem Tag nicht',
    full: 'Ganze Anweisung',
    otherDays: 'An anderen Tagen',
    noAmount: 'Siehe Anweisung',
  },

  timeline: {
    lead: 'Wann jedes Medikament begann und endete, soweit es in Ihrer Akte steht.',
    range: 'Zeitraum',
    ranges: { months: '6 Monate', years: '2 Jahre', all: 'Alles' },
    periods: 'Zeiten und Anweisungen',
    known: 'Eingetragene Zeit',
    unknown: 'Beginn oder Ende unbekannt',
    steps: 'Weitere Stufen beginnen',
    change: 'Anweisung geändert',
    from: (date) => `Ab ${date}`,
    recorded: (date) => `Eingetragen: ${date}, Beginn unbekannt`,
    noStart: 'Beginn unbekannt',
    until: (date) => `bis ${date}`,
    open: 'kein Ende festgelegt',
    noEnd: 'Ende unbekannt',
    all: (count) => `Alle Zeiträume (${count})`,
    outside: (count) => `Medikamente außerhalb dieses Zeitraums: ${count}`,
  },

  sheet: {
    title: 'Medikationsplan',
    lead: 'Ein Blatt für zu Hause, für die Praxis oder die Apotheke.',
    print: 'Drucken oder als PDF sichern',
    withDetails: 'Details hinzufügen, etwa wer verordnet hat, und Notizen',
    medicine: 'Medikament',
    notes: 'Anweisung und Hinweise',
    daily: 'jeden Tag',
    other: 'an bestimmten Tagen, wechselnd oder ohne feste Zeit',
    ask: 'fragen Sie Ihr Behandlungsteam',
    asNeeded: 'nur bei Bedarf',
    preview: 'Vorschau',
    cut: 'Die Vorschau einer so langen Liste kann gekürzt sein. Der Ausdruck enthält alle Zeilen.',
    ours: '* Von Medlist aus den Daten der Akte formuliert',
    noPast: 'Frühere Medikamente stehen nicht auf diesem Blatt.',
  },

  download: {
    title: 'Eine Kopie sichern',
    lead: 'Diese Dateien enthalten private Gesundheitsdaten. Bewahren Sie sie sicher auf.',
    csv: {
      title: 'Tabelle',
      text: 'Ihre Listen als Tabelle für Excel oder Numbers.',
      button: 'CSV herunterladen',
    },
    bundle: {
      title: 'Originaleinträge',
      text: 'Für eine andere Gesundheits-App oder zum späteren Öffnen in Medlist.',
      button: 'FHIR-Bundle herunterladen',
    },
    fileName: 'medikamente',
    separator: ';',
    columns: {
      list: 'Liste',
      written: 'Eingetragene Anweisung',
      notes: 'Hinweise',
      patient: 'Person',
      date: 'Datum',
    },
    notice: 'Hinweis',
  },
};
