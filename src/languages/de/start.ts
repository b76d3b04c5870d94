/** The start page. */
import type { StartWords } from '../en/start.ts';

export const start: StartWords = {
  title: 'Ihre Medikamente in einer klaren Liste',
  lead: 'Sehen Sie, was Sie wann und wofür nehmen sollen, direkt aus Ihrer Akte.',
  find: 'Praxis oder Klinik finden',
  search: 'Name oder Ort',
  includes: (term) => `Dazu gehört: ${term}`,
  noProviders: 'Hier ist noch keine Einrichtung eingetragen. Sie können aber eine Datei öffnen.',
  providersFailed: 'Die Liste der Einrichtungen wurde nicht geladen.',
  privacy:
    'Sie melden sich bei Ihrer Einrichtung an. Medlist sieht Ihr Passwort nie und speichert nichts aus Ihrer Akte.',
  file: 'Datei öffnen',
  fileHelp:
    'Haben Sie Ihre Akte aus einem Patientenportal oder Apple Health heruntergeladen? Öffnen Sie die ZIP-, XML- oder JSON-Datei unverändert.',
  howTo: 'So bekommen Sie die Datei',
  addLead: 'Medlist führt beides in einer Liste zusammen und gleicht es miteinander ab.',
  backToList: 'Zurück zu Ihrer Liste',
  filesWillClose: (names) =>
    `Die Anmeldung bei einer Einrichtung schließt Ihre geöffneten Dateien (${names}), denn Medlist speichert nichts. Fügen Sie sie danach erneut hinzu.`,
  tooMany: (most) =>
    `Eine Liste kann bis zu ${most} Einrichtungen haben. Entfernen Sie eine, um eine weitere hinzuzufügen.`,
  confirm: {
    title: 'Ist das dieselbe Person?',
    lead: 'Führen Sie die Daten nur zusammen, wenn beide zur selben Person gehören. Zwillinge und Verwandte können denselben Namen oder Geburtstag haben.',
    noBirthDate: 'Kein Geburtsdatum in diesen Daten',
    yes: 'Ja, in einer Liste zeigen',
    no: 'Nein, nicht hinzufügen',
  },
  choose: 'Datei auswählen',
  drop: 'oder auf diese Seite ziehen',
  local: 'Die Datei bleibt auf Ihrem Gerät. Nichts wird hochgeladen.',
  unread: (name) => `${name} konnte nicht geöffnet werden.`,
  notInFrame: 'Um eine Datei zu öffnen, braucht Medlist einen eigenen Tab.',
  whose: 'Wessen Medikamente möchten Sie sehen?',
  several: 'Hier gibt es Einträge zu mehreren Personen.',
  name: 'Name',
};
