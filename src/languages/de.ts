import type { Catalogue } from './catalogue.ts';
import type { ViewsCatalogue } from './en.ts';
import { dosage } from './de/dosage.ts';
import { lists } from './de/lists.ts';
import { page } from './de/page.ts';

const catalogue: Catalogue = { language: 'de', locale: 'de-DE', lists, dosage, page };

export default catalogue;

export const views: ViewsCatalogue = {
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

  session: {
    ending: (time) => `Zum Schutz Ihrer Daten werden Sie um ${time} Uhr abgemeldet.`,
    stay: 'Angemeldet bleiben',
    last: 'Das lässt sich nicht verlängern. Drucken oder sichern Sie Ihre Liste jetzt, wenn Sie sie brauchen.',
    failed: 'Das hat nicht geklappt. Prüfen Sie Ihre Internetverbindung und versuchen Sie es erneut.',
    expired: {
      title: 'Diese Verbindung ist beendet',
      text: 'Melden Sie sich neu an oder öffnen Sie Medlist aus Ihrem Patientenportal, um Ihre Medikamente zu sehen.',
    },
    'signed-out': { title: 'Sie sind abgemeldet', text: 'Medlist hat nichts aus Ihrer Akte gespeichert.' },
    unreachable: {
      title: 'Ihre Medikamente konnten nicht geladen werden',
      text: 'Prüfen Sie Ihre Internetverbindung und versuchen Sie es erneut.',
    },
  },

  launch: {
    newTab: 'In neuem Tab öffnen',
    help: 'Hilfe Ihrer Einrichtung',
    problems: {
      'unknown-provider': {
        title: 'Diese Einrichtung kennen wir nicht',
        text: 'Medlist ist hier nicht für die Einrichtung aus Ihrem Link eingerichtet. Suchen Sie Ihre auf der Startseite.',
      },
      'provider-unreachable': {
        title: 'Ihre Einrichtung antwortet nicht',
        text: 'Das System ist vielleicht überlastet oder gestört. Bitte versuchen Sie es in ein paar Minuten erneut.',
      },
      'access-denied': {
        title: 'Medlist hat keinen Zugriff erhalten',
        text: 'Medlist zeigt Ihre Medikamente nur, wenn Sie und Ihre Einrichtung es erlauben. Es wurde nichts übertragen.',
      },
      'sign-in-failed': {
        title: 'Die Anmeldung hat nicht geklappt',
        text: 'Ihre Einrichtung hat die Anmeldung abgelehnt. Versuchen Sie es erneut. Passiert es wieder, melden Sie es dort.',
      },
      'launch-expired': {
        title: 'Diese Anmeldung ist abgelaufen',
        text: 'Sie dauerte zu lange, wurde schon benutzt oder begann in einem anderen Browser. Bitte beginnen Sie neu.',
      },
      'needs-new-tab': {
        title: 'Medlist braucht einen eigenen Tab',
        text: 'Innerhalb dieser Seite können Sie sich nicht anmelden. Öffnen Sie Medlist in einem neuen Tab.',
      },
      'no-patient': {
        title: 'Es wurde keine Person gewählt',
        text: 'Ihre Einrichtung hat nicht mitgeteilt, um wen es geht. Beginnen Sie neu und wählen Sie eine Person.',
      },
      'too-many-launches': {
        title: 'Gerade gibt es zu viele Anmeldungen',
        text: 'Bitte warten Sie eine Minute und versuchen Sie es dann erneut.',
      },
      misconfigured: {
        title: 'Medlist hat ein Problem',
        text: 'Es liegt nicht an Ihnen. Versuchen Sie es später oder melden Sie es der Stelle, von der Sie den Link haben.',
      },
    },
  },

  start: {
    title: 'Ihre Medikamente in einer klaren Liste',
    lead: 'Sehen Sie, was Sie wann und wofür nehmen sollen, direkt aus Ihrer Akte.',
    find: 'Praxis oder Klinik finden',
    search: 'Name oder Ort',
    noProviders: 'Hier ist noch keine Einrichtung eingetragen. Sie können aber eine Datei öffnen.',
    providersFailed: 'Die Liste der Einrichtungen wurde nicht geladen.',
    privacy:
      'Sie melden sich bei Ihrer Einrichtung an. Medlist sieht Ihr Passwort nie und speichert nichts aus Ihrer Akte.',
    file: 'Datei öffnen',
    fileHelp:
      'Haben Sie Ihre Akte aus einem Patientenportal heruntergeladen? Medlist liest FHIR-Dateien (JSON, NDJSON oder XML).',
    choose: 'Datei auswählen',
    drop: 'oder auf diese Seite ziehen',
    local: 'Die Datei bleibt auf Ihrem Gerät. Nichts wird hochgeladen.',
    unread: (name) => `${name} konnte nicht geöffnet werden.`,
    whose: 'Wessen Medikamente möchten Sie sehen?',
    several: 'Hier gibt es Einträge zu mehreren Personen.',
    name: 'Name',
    otherPerson: 'Andere Person wählen',
    close: 'Datei schließen',
  },

  today: {
    title: 'Heute',
    otherDay: 'Ein anderer Tag',
    previous: 'Tag davor',
    next: 'Tag danach',
    pick: 'Tag wählen',
    back: 'Zurück zu heute',
    future: 'Das ist nicht heute. Sie sehen, was Ihre Akte für diesen Tag vorsieht. Das kann sich noch ändern.',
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
    csv: { title: 'Tabelle', text: 'Ihre Listen als Tabelle für Excel oder Numbers.', button: 'CSV herunterladen' },
    bundle: {
      title: 'Originaleinträge',
      text: 'Für eine andere Gesundheits-App oder zum späteren Öffnen in Medlist.',
      button: 'FHIR-Bundle herunterladen',
    },
    fileName: 'medikamente',
    separator: ';',
    columns: { list: 'Liste', written: 'Eingetragene Anweisung', notes: 'Hinweise', patient: 'Person', date: 'Datum' },
    notice: 'Hinweis',
  },
};
