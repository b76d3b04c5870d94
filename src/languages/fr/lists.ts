import { supply } from './supply.ts';
import type { ListsCatalogue } from '../../medications/wording/index.ts';
import { problems, remarks } from './files.ts';

export const lists: ListsCatalogue = {
  headings: {
    avoid: 'Ne pas prendre',
    review: 'À vérifier avec votre équipe soignante',
    active: 'En cours',
    planned: 'Prévus',
    historical: 'Passés',
    paused: 'En pause',
  },
  frames: {
    avoid: 'Note sur cette mise en garde',
    review: 'Dans le dossier, à vérifier d’abord',
    paused: 'Avant la pause',
    planned: 'Prévu, pas pour maintenant',
    historical: 'À l’époque, plus maintenant',
  },
  supply,
  why: {
    prescribed: 'Une prescription est en cours.',
    reported: 'Selon le dossier, vous le prenez.',
    paused: 'Selon le dossier, il est suspendu, pas arrêté.',
    'starts-later': 'Il commence plus tard.',
    intended: 'Selon le dossier, vous allez le prendre.',
    proposed: 'Ce n’est encore qu’un brouillon ou une proposition.',
    completed: 'Selon le dossier, il est terminé.',
    stopped: 'Selon le dossier, il a été arrêté.',
    cancelled: 'La prescription a été annulée.',
    'not-taken': 'Selon le dossier, il n’a pas été pris.',
    'ended-by-date': 'Sa date de fin est passée.',
    'one-off': 'Ce conseil valait pour un seul moment. Ne répétez pas la dose.',
    superseded: 'Une fiche plus récente remplace celle-ci.',
    'prohibition-over':
      'Une consigne de ne pas le prendre n’est plus en vigueur. Cela ne veut pas dire qu’il faut le prendre.',
    prohibited: 'Selon le dossier, vous ne devez pas le prendre.',
    'suggested-stop': 'Il a été proposé de l’arrêter ou de l’éviter, mais ce n’est pas confirmé.',
    'completed-early': 'Il est noté comme terminé, mais sa date de fin est à venir.',
    'not-understood':
      'La fiche contient un élément que nous ne savons pas lire et qui pourrait en changer le sens.',
    option: 'C’est une option parmi d’autres, et la fiche ne dit pas laquelle a été retenue.',
    'intent-unknown': 'La fiche ne dit pas clairement qu’il s’agit d’une prescription.',
    'status-unknown': 'La fiche ne dit pas s’il est encore utilisé.',
    'dates-reversed': 'Sa date de fin précède sa date de début.',
    replaced: 'Il est encore noté en cours, mais une fiche plus récente le remplace.',
    'prescribed-and-prohibited':
      'Une fiche le note en cours. Une autre dit que vous ne devez pas le prendre.',
    'prescribed-but-not-taken':
      'Il est prescrit, mais selon une déclaration vous ne le prenez pas.',
    'stopped-but-taken':
      'La prescription a été arrêtée, mais selon une déclaration vous le prenez.',
    'taken-and-not-taken':
      'Selon une déclaration, vous le prenez. Une autre, plus récente, dit le contraire.',
    'paused-and-not': 'Une fiche dit qu’il est suspendu. Une autre dit le contraire.',
    'stopped-later':
      'Une ancienne ordonnance est encore active, mais une plus récente a été arrêtée.',
    'not-as-agreed': 'Selon une déclaration, vous le prenez autrement que prescrit.',
    collected: 'Il a été retiré à la pharmacie ou vous a été envoyé récemment.',
    issued: 'Il a été prescrit récemment, et la quantité prévue ne devrait pas être épuisée.',
    'supply-request': 'Il s’agit seulement d’une demande de délivrance à la pharmacie.',
    filled: 'Une pharmacie l’a enregistré, mais il n’y a pas d’ordonnance ici.',
    'filled-long-ago':
      'Une pharmacie l’a enregistré il y a un certain temps, et il n’y a pas d’ordonnance ici.',
    'not-filled': 'Selon la pharmacie, il n’a pas été délivré ou a été arrêté.',
    'copies-differ':
      'Deux copies de sa fiche se contredisent, et rien ne dit laquelle est la plus récente.',
  },
  leftOut: {
    'entered-in-error': 'Saisi par erreur',
    'other-patient': 'Concerne une autre personne',
    'no-medication': 'Ne cite aucun médicament',
    'billing-entry': 'Simple ligne de facturation',
  },
  notices: {
    'missing-medication': 'Les détails de certains médicaments n’ont pas pu être lus.',
    'missing-pages':
      'Cette liste est peut-être incomplète : toutes les pages du dossier n’ont pas été enregistrées.',
    refused:
      'Cette liste est peut-être incomplète : le système de votre établissement a signalé une erreur.',
    withheld:
      'Cette liste est peut-être incomplète : le système de votre établissement n’a pas transmis certaines fiches.',
    warning: 'Le système de votre établissement a joint un message à ces fiches.',
    'may-be-partial':
      'Votre établissement précise que les applications ne voient pas toujours tout le dossier.',
    'not-offered':
      'Votre établissement ne transmet pas la liste des médicaments déclarés par les patients.',
    'other-patient': 'Des fiches concernant une autre personne ont été écartées.',
    'none-known': 'Selon une fiche, aucun médicament n’est connu.',
    'no-information': 'Selon une fiche, il n’y a pas d’information sur les médicaments.',
    administrations:
      'Le dossier contient aussi des doses données à l’hôpital ou en clinique. Elles ne figurent pas ici.',
    claims:
      'Le dossier contient aussi des factures de pharmacie. Leurs médicaments ne figurent pas ici.',
    deceased:
      'Selon le dossier, cette personne est décédée. Aucune dose n’est donc affichée. Si c’est une erreur, prévenez l’établissement.',
    'unreadable-birth-date':
      'La date de naissance est illisible. Vérifiez qu’il s’agit de la bonne personne.',
    'unreadable-record': 'Cette liste est peut-être incomplète : une fiche n’a pas pu être lue.',
    'unreadable-file':
      'Cette liste est peut-être incomplète : un fichier n’a pas pu être lu en entier.',
  },
  unnamed: 'Médicament sans nom',
  unnamedIngredient: 'composant sans nom',
  code: 'code',
  lineOf: (file, line) => `${file}, ligne ${line}`,
  problems,
  remarks,
  documentOf: (date) => `Document du ${date}`,
  productNames: {
    'Basal insulin': 'Insuline basale',
    'Bolus insulin': 'Bolus d’insuline',
    'Short-acting insulin': 'Insuline rapide',
    'Long-acting insulin': 'Insuline lente',
    'Mixed insulin': 'Insuline prémélangée',
  },
};
