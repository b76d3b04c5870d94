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
    'Haben Sie Ihre Akte aus einem Patientenportal heruntergeladen? Medlist liest FHIR-Dateien (JSON, NDJSON oder XML).',
  choose: 'Datei auswählen',
  drop: 'oder auf diese Seite ziehen',
  local: 'Die Datei bleibt auf Ihrem Gerät. Nichts wird hochgeladen.',
  unread: (name) => `${name} konnte nicht geöffnet werden.`,
  notInFrame: 'Um eine Datei zu öffnen, braucht Medlist einen eigenen Tab.',
  whose: 'Wessen Medikamente möchten Sie sehen?',
  several: 'Hier gibt es Einträge zu mehreren Personen.',
  name: 'Name',
  otherPerson: 'Andere Person wählen',
  close: 'Datei schließen',
};
