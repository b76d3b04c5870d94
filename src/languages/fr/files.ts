import type { FileRemark } from '../../medications/model/index.ts';
import type { ListsCatalogue } from '../../medications/wording/index.ts';

export const problems: ListsCatalogue['problems'] = {
  empty: 'il est vide',
  'not-fhir': 'ce n’est ni un dossier FHIR, ni un document C-CDA, ni un zip qui en contient',
  dstu2:
    'il est dans une version de FHIR antérieure à DSTU2, trop ancienne ; exportez-le en FHIR R4',
  'error-response': 'il contient le message d’erreur d’un serveur au lieu de fiches : {}',
  'cut-short': 'il est tronqué ; téléchargez-le de nouveau',
  malformed: 'ce n’est pas du {} valide',
  encoding: 'son encodage est inconnu ; enregistrez-le en UTF-8',
  doctype: 'il contient un DOCTYPE, interdit dans un dossier de santé en XML',
  'too-large': 'il dépasse la limite de {} Mo',
  'too-deep': 'il dépasse la limite de {} niveaux d’imbrication',
  'too-many-elements': 'il dépasse la limite de {} éléments XML',
  pdf: 'il ne contient que des pages PDF, impossibles à lire de façon sûre ; demandez à votre portail votre synthèse médicale en XML (C-CDA) ou en FHIR',
  picture:
    'il ne contient qu’une image, impossible à lire de façon sûre ; demandez à votre portail votre synthèse médicale en XML (C-CDA) ou en FHIR',
  spreadsheet:
    'c’est un tableur ou un autre fichier bureautique ; demandez à votre portail votre synthèse médicale en XML (C-CDA) ou en FHIR',
  unstructured:
    'c’est un document clinique sans section lisible, par exemple un scan ; demandez plutôt à votre portail votre synthèse médicale',
  password:
    'c’est un zip protégé par un mot de passe ; décompressez-le avec ce mot de passe, puis ouvrez les fichiers qu’il contient',
  'nested-zip':
    'c’est un zip dans un zip ; décompressez le premier, puis ouvrez celui qu’il contient',
  'damaged-zip': 'le zip est endommagé ou tronqué ; téléchargez-le de nouveau',
  compression:
    'sa compression ne peut pas être lue ici ; décompressez le zip, puis ouvrez les fichiers qu’il contient',
  'too-many-members': 'c’est un zip qui dépasse la limite de {} fichiers',
  inflates:
    'décompressé, il est bien plus gros qu’un dossier de santé ou dépasse la limite de {} Mo',
  'no-records':
    'c’est un zip sans dossier FHIR ni document C-CDA ; demandez à votre portail votre synthèse médicale en XML (C-CDA) ou en FHIR',
  'apple-part':
    'c’est la partie activité physique d’un export Apple Santé ; ouvrez plutôt le zip entier',
  'apple-empty':
    'c’est un export Apple Santé sans fiche d’établissement sur les médicaments ou les allergies ; ajoutez votre établissement dans l’app Santé, puis exportez de nouveau',
  'cannot-open': 'il ne peut pas être ouvert : {}',
};

export const remarks: Readonly<Record<FileRemark['cause'], string>> = {
  'medication-narrative':
    'Ce document ne donne les médicaments que sous forme de texte ; ils ne sont donc pas dans les listes. Il indique : {}',
  'allergy-narrative':
    'Ce document ne donne les allergies que sous forme de texte. Il indique : {}',
  'unmatched-rows':
    'Ces lignes du document n’ont pu être rattachées à aucun médicament des listes. Vérifiez-les : {}',
  unlisted: 'Ce fichier en dit plus sur les médicaments que ce qui est listé ici : {}',
  'loose-medications':
    'Ce fichier et d’autres citent des médicaments sans dire si vous les prenez. Ils ne figurent donc pas dans les listes : {}',
  'unread-documents':
    'Ces documents joints ou cités n’ont pas pu être lus. Cherchez-y aussi des médicaments : {}',
  'no-list':
    'Ce document ne contient pas de liste de médicaments. Cela ne veut pas dire qu’il n’y en a aucun.',
  'earlier-visit': 'Ce document concerne une visite du {}. Les médicaments ont pu changer depuis.',
  'only-pdf':
    'Aucun médicament n’a été trouvé dans ce zip, mais ses fichiers PDF n’ont pas pu être lus. Cherchez-y : {}',
  'birth-date':
    'La date de naissance de ce fichier est illisible. Vérifiez de qui est ce dossier. Il indique : {}',
};
