/** The help page. */
import type { HelpWords } from '../en/help.ts';

export const help: HelpWords = {
  back: 'Retour',
  listsTitle: 'Ce que signifient les listes',
  lists: {
    avoid: 'Selon votre dossier, vous ne devez pas les prendre.',
    review:
      'Vos données se contredisent ou ne sont pas claires. Demandez conseil avant de commencer, d’arrêter ou de changer.',
    active: 'Selon votre dossier, vous les prenez en ce moment.',
    paused: 'Ils sont suspendus, pas arrêtés. Demandez quand les reprendre.',
    planned: 'Ils commencent plus tard ou sont seulement proposés.',
    historical: 'Ils sont terminés ou arrêtés. Ils figurent ici pour mémoire.',
  },
  checks: {
    title: 'Ce que Medlist vérifie',
    paragraphs: [
      'Medlist repère une même substance en double, un médicament visé par une allergie ou une interdiction, une courte liste de médicaments à ne pas associer, les posologies qui se contredisent et les quantités qui semblent erronées. Dans le doute, il n’affiche aucune dose. Cela ne veut jamais dire qu’il faut arrêter. Consultez votre pharmacien ou votre équipe soignante.',
      'Un modèle d’IA a écrit ses règles, et aucun professionnel de santé ne les a vérifiées. Medlist ne connaît que les interactions les plus graves, et votre liste indique si cette vérification est désactivée. Il ne vérifie pas si une dose vous convient, et il ne connaît pas tous les noms. L’absence d’alerte ne veut pas dire absence de risque.',
    ],
  },
  data: {
    title: 'Où vont vos données',
    paragraphs: [
      'Vous vous connectez auprès de votre établissement. Medlist ne voit donc jamais votre mot de passe. Vos données passent par le serveur de Medlist pour arriver sur cette page, sans y être conservées. Il ne garde que la connexion, chiffrée, jusqu’à votre déconnexion ou son expiration.',
      'Un fichier que vous ouvrez reste sur votre appareil. Medlist n’utilise aucun traceur, et votre navigateur ne conserve rien de votre dossier.',
    ],
  },
  download: {
    title: 'Télécharger votre dossier',
    steps: [
      'Connectez-vous au portail patient de votre établissement.',
      'Cherchez le téléchargement, l’export ou la synthèse de votre dossier.',
      'Choisissez le format FHIR, XML, C-CDA ou zip. Medlist ne lit pas les PDF. Si un mot de passe est proposé pour le fichier, refusez-le.',
      'Sur la page d’accueil de Medlist, choisissez ce fichier. Inutile de le décompresser.',
    ],
    apple:
      'Sur un iPhone dont l’app Santé contient des dossiers médicaux, touchez votre photo, puis l’export de toutes les données, et enregistrez le zip dans Fichiers.',
  },
};
