/** Signing in, and the end of a connection. */
import type { ConnectionWords } from '../en/connection.ts';

export const connection: ConnectionWords = {
  session: {
    ending: (time) => `Zum Schutz Ihrer Daten werden Sie um ${time} Uhr abgemeldet.`,
    stay: 'Angemeldet bleiben',
    last: 'Das lässt sich nicht verlängern. Drucken oder sichern Sie Ihre Liste jetzt, wenn Sie sie brauchen.',
    failed:
      'Das hat nicht geklappt. Prüfen Sie Ihre Internetverbindung und versuchen Sie es erneut.',
    expired: {
      title: 'Diese Verbindung ist beendet',
      text: 'Melden Sie sich neu an oder öffnen Sie Medlist aus Ihrem Patientenportal, um Ihre Medikamente zu sehen.',
    },
    'signed-out': {
      title: 'Sie sind abgemeldet',
      text: 'Medlist hat nichts aus Ihrer Akte gespeichert.',
    },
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
        text: 'Die Einrichtung aus Ihrem Link ist hier nicht eingetragen. Suchen Sie Ihre Einrichtung auf der Startseite.',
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
};
