import { supply } from './supply.ts';
import type { ListsCatalogue } from '../../medications/wording/index.ts';
import { problems, remarks } from './files.ts';

export const lists: ListsCatalogue = {
  headings: {
    avoid: 'Nicht anwenden',
    review: 'Mit Ihrem Behandlungsteam klären',
    active: 'Aktuell',
    planned: 'Geplant',
    historical: 'Früher',
    paused: 'Pausiert',
  },
  frames: {
    avoid: 'Hinweis zu dieser Warnung',
    review: 'So eingetragen, bitte erst nachfragen',
    paused: 'Vor der Pause',
    planned: 'Geplant, gilt noch nicht',
    historical: 'Damals, gilt nicht mehr',
  },
  supply,
  why: {
    prescribed: 'Es gibt eine laufende Verordnung.',
    reported: 'Laut Eintrag wenden Sie es an.',
    paused: 'Laut Eintrag ist es pausiert, nicht abgesetzt.',
    'starts-later': 'Es beginnt erst später.',
    intended: 'Laut Eintrag werden Sie es künftig anwenden.',
    proposed: 'Es ist bisher nur ein Entwurf oder Vorschlag.',
    completed: 'Laut Eintrag ist es beendet.',
    stopped: 'Laut Eintrag wurde es abgesetzt.',
    cancelled: 'Die Verordnung wurde zurückgenommen.',
    'not-taken': 'Laut Eintrag wurde es nicht angewendet.',
    'ended-by-date': 'Das Enddatum ist vorbei.',
    'one-off':
      'Das war eine Empfehlung für einen einzigen Zeitpunkt. Wiederholen Sie die Dosis nicht.',
    superseded: 'Ein neuerer Eintrag ersetzt diesen.',
    'prohibition-over':
      'Eine Anweisung, es nicht anzuwenden, gilt nicht mehr. Das heißt nicht, dass Sie es anwenden sollen.',
    prohibited: 'Laut Eintrag dürfen Sie es nicht anwenden.',
    'suggested-stop':
      'Es wurde vorgeschlagen, es abzusetzen oder zu meiden. Das ist nicht bestätigt.',
    'completed-early': 'Es ist als beendet eingetragen, aber das Enddatum liegt in der Zukunft.',
    'not-understood':
      'Der Eintrag enthält etwas, das wir nicht lesen können und das seinen Sinn ändern könnte.',
    option:
      'Es ist eine von mehreren Möglichkeiten. Der Eintrag zeigt nicht, welche gewählt wurde.',
    'intent-unknown': 'Aus dem Eintrag geht nicht hervor, dass es eine Verordnung ist.',
    'status-unknown': 'Der Eintrag sagt nicht, ob es noch angewendet wird.',
    'dates-reversed': 'Das Enddatum liegt vor dem Beginn.',
    replaced: 'Es ist noch als laufend eingetragen, aber ein neuerer Eintrag ersetzt es.',
    'prescribed-and-prohibited':
      'Ein Eintrag führt es als aktuell. Laut einem anderen dürfen Sie es nicht anwenden.',
    'prescribed-but-not-taken': 'Es ist verordnet, aber laut einer Angabe wenden Sie es nicht an.',
    'stopped-but-taken': 'Die Verordnung wurde beendet, aber laut einer Angabe wenden Sie es an.',
    'taken-and-not-taken': 'Laut einer Angabe wenden Sie es an, laut einer späteren nicht.',
    'paused-and-not': 'Laut einem Eintrag ist es pausiert, laut einem anderen nicht.',
    'stopped-later': 'Eine ältere Verordnung ist noch aktiv, aber eine neuere wurde abgesetzt.',
    'not-as-agreed': 'Laut einer Angabe nehmen Sie es anders als verordnet.',
    collected: 'Es wurde vor Kurzem abgeholt oder an Sie versandt.',
    issued: 'Es wurde kürzlich verordnet, und der Vorrat sollte noch reichen.',
    'supply-request': 'Damit wurde nur Nachschub bei der Apotheke angefordert.',
    filled: 'Es steht in den Daten einer Apotheke, aber hier liegt keine Verordnung vor.',
    'filled-long-ago':
      'Es steht in älteren Daten einer Apotheke, und hier liegt keine Verordnung vor.',
    'not-filled': 'Laut Apotheke wurde es nicht abgegeben oder wurde abgesetzt.',
    'copies-differ':
      'Zwei Fassungen des Eintrags widersprechen sich. Welche neuer ist, ist nicht erkennbar.',
  },
  leftOut: {
    'entered-in-error': 'Irrtümlich eingetragen',
    'other-patient': 'Betrifft eine andere Person',
    'no-medication': 'Nennt kein Medikament',
    'billing-entry': 'Nur ein Abrechnungseintrag',
  },
  notices: {
    'missing-medication': 'Die Angaben zu manchen Medikamenten konnten nicht gelesen werden.',
    'missing-pages':
      'Die Liste ist vielleicht unvollständig: Die Akte hat mehr Seiten, als gespeichert wurden.',
    refused:
      'Die Liste ist vielleicht unvollständig: Das System Ihrer Einrichtung hat einen Fehler gemeldet.',
    withheld:
      'Die Liste ist vielleicht unvollständig: Das System Ihrer Einrichtung hat Einträge zurückgehalten.',
    warning: 'Das System Ihrer Einrichtung hat eine Meldung mitgeschickt.',
    'may-be-partial':
      'Ihre Einrichtung weist darauf hin, dass Apps vielleicht nicht die ganze Akte sehen.',
    'not-offered': 'Ihre Einrichtung gibt Ihre eigenen Angaben zu Medikamenten nicht weiter.',
    'other-patient': 'Einträge zu einer anderen Person wurden weggelassen.',
    'none-known': 'Laut einem Eintrag sind keine Medikamente bekannt.',
    'no-information': 'Laut einem Eintrag gibt es keine Angaben zu Medikamenten.',
    administrations:
      'Die Akte enthält auch Gaben in Klinik oder Praxis. Sie stehen nicht in dieser Liste.',
    claims:
      'Die Akte enthält auch Apothekenabrechnungen. Die Medikamente darauf stehen nicht in dieser Liste.',
    deceased:
      'Laut Akte ist diese Person verstorben. Deshalb werden keine Dosen angezeigt. Falls das nicht stimmt, melden Sie es der Einrichtung.',
    'unreadable-birth-date':
      'Das Geburtsdatum war nicht lesbar. Prüfen Sie, ob dies die richtige Person ist.',
    'unreadable-record':
      'Die Liste ist vielleicht unvollständig: Ein Eintrag konnte nicht gelesen werden.',
    'unreadable-file':
      'Die Liste ist vielleicht unvollständig: Eine Datei konnte nicht ganz gelesen werden.',
  },
  unnamed: 'Medikament ohne Namen',
  unnamedIngredient: 'Bestandteil ohne Namen',
  code: 'Code',
  lineOf: (file, line) => `${file}, Zeile ${line}`,
  problems,
  remarks,
  documentOf: (date) => `Dokument vom ${date}`,
  productNames: {
    'Basal insulin': 'Basalinsulin',
    'Bolus insulin': 'Bolusinsulin',
    'Short-acting insulin': 'Kurz wirksames Insulin',
    'Long-acting insulin': 'Lang wirksames Insulin',
    'Mixed insulin': 'Mischinsulin',
  },
};
