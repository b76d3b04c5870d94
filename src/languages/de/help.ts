/** The help page. */
import type { HelpWords } from '../en/help.ts';

export const help: HelpWords = {
  back: 'Zurück',
  listsTitle: 'Was die Listen bedeuten',
  lists: {
    avoid: 'Laut Ihrer Akte dürfen Sie diese Mittel nicht nehmen.',
    review:
      'Hier widersprechen sich Ihre Daten oder sind unklar. Fragen Sie nach, bevor Sie etwas beginnen, absetzen oder ändern.',
    active: 'Laut Ihrer Akte nehmen Sie diese Mittel zurzeit.',
    paused:
      'Diese Mittel sind pausiert, nicht abgesetzt. Fragen Sie, wann Sie sie wieder nehmen sollen.',
    planned: 'Die Anwendung beginnt später oder ist erst vorgeschlagen.',
    historical: 'Diese Mittel sind beendet oder abgesetzt. Sie stehen hier zum Nachschlagen.',
  },
  checks: {
    title: 'Was Medlist prüft',
    paragraphs: [
      'Medlist sucht nach doppelten Wirkstoffen, nach Mitteln, die zu einer Allergie oder einem Verbot passen, nach einer kurzen Liste von Mitteln, die nicht zusammenpassen, nach widersprüchlichen Anweisungen und nach Mengen, die wie ein Versehen wirken. Im Zweifel zeigt es keine Dosis. Das heißt nie, dass Sie etwas absetzen sollen: Fragen Sie in der Apotheke oder Ihr Behandlungsteam.',
      'Ein KI-Modell hat die Regeln geschrieben, und keine medizinische Fachperson hat sie geprüft. Medlist kennt nur die schwersten Wechselwirkungen. Ist diese Prüfung abgeschaltet, steht das in Ihrer Liste. Es prüft nicht, ob eine Dosis für Sie richtig ist, und es kennt nicht jeden Namen. Auch ohne Warnung kann ein Risiko bestehen.',
    ],
  },
  data: {
    title: 'Wohin Ihre Daten gehen',
    paragraphs: [
      'Sie melden sich bei Ihrer Einrichtung an, Medlist sieht Ihr Passwort also nie. Ihre Daten laufen auf dem Weg zu dieser Seite über den Server von Medlist und werden dort nicht gespeichert. Er behält nur die Anmeldung, verschlüsselt, bis Sie sich abmelden oder sie abläuft.',
      'Eine Datei, die Sie öffnen, bleibt auf Ihrem Gerät. Medlist verwendet kein Tracking, und Ihr Browser speichert nichts aus Ihrer Akte.',
    ],
  },
  download: {
    title: 'So laden Sie Ihre Akte herunter',
    steps: [
      'Melden Sie sich im Patientenportal Ihrer Einrichtung an.',
      'Suchen Sie nach „Daten herunterladen“, „Export“ oder „Zusammenfassung“.',
      'Wählen Sie FHIR, XML, C-CDA oder ZIP. Ein PDF kann Medlist nicht lesen. Wird ein Passwort für die Datei angeboten, verzichten Sie darauf.',
      'Wählen Sie diese Datei auf der Startseite von Medlist. Entpacken müssen Sie sie nicht.',
    ],
    apple:
      'Auf einem iPhone mit Gesundheitsakten in der Health-App tippen Sie auf Ihr Bild, dann auf den Export aller Gesundheitsdaten, und sichern die ZIP-Datei in „Dateien“.',
  },
};
