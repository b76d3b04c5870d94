import type { ListsCatalogue } from '../../medications/wording/index.ts';

export const problems: ListsCatalogue['problems'] = {
  empty: 'il est vide',
  'not-fhir': 'ce n’est pas un dossier FHIR en JSON, NDJSON ou XML',
  dstu2: 'il est en FHIR DSTU2, trop ancien ; exportez-le en FHIR R4',
  'error-response': 'il contient le message d’erreur d’un serveur au lieu de fiches : {}',
  'cut-short': 'il est tronqué ; téléchargez-le de nouveau',
  malformed: 'ce n’est pas du {} valide',
  encoding: 'son encodage est inconnu ; enregistrez-le en UTF-8',
  doctype: 'il contient un DOCTYPE, ce que le XML de FHIR interdit',
  'too-large': 'il dépasse la limite de {} Mo',
  'too-deep': 'il dépasse la limite de {} niveaux d’imbrication',
  'cannot-open': 'il ne peut pas être ouvert : {}',
};
