// French: model-translated from en.ts, and not reviewed by a speaker.
import { defineLocale } from './registry.js';

defineLocale('fr', {
  next: 'Suivant',
  back: 'Retour',
  skip: 'Passer',
  submit: 'Envoyer',
  steps: 'Étapes',
  step: 'Étape {n}',
  stepOf: 'Étape {n} sur {total}',
  optional: 'Facultatif',
  completed: 'Terminée',
  skipped: 'Étape passée',
  hasErrors: 'À corriger',
  checking: 'Vérification…',
  sending: 'Envoi…',
  finished: 'Merci. Vos réponses ont été envoyées.',

  problem: 'Il y a un problème',
  labelled: '{label}\u00a0: {message}',
  refused: 'Vérifiez vos réponses et réessayez.',
  retry: 'Une erreur s’est produite. Réessayez.',
  noReply:
    'Le serveur n’a pas répondu\u00a0: vos réponses sont peut-être arrivées, peut-être pas. Vérifiez avant de les renvoyer.',
  tooLarge: 'L’envoi est trop volumineux. Utilisez des fichiers plus petits et réessayez.',
  expired: 'Votre session a expiré. Rechargez la page et réessayez.',

  required: 'Renseignez ce champ.',
  requiredChoice: 'Choisissez une option.',
  requiredCheckbox: 'Cochez cette case pour continuer.',
  requiredFile: 'Choisissez un fichier.',
  invalid: 'Vérifiez cette réponse.',
  email: 'Saisissez une adresse e-mail comme nom@example.com.',
  url: 'Saisissez une adresse web comme https://example.com.',
  number: 'Saisissez un nombre comme {example}.',
  date: 'Saisissez une date ou une heure complète et valide.',
  pattern: 'Respectez le format demandé.',
  minLength: {
    one: 'Saisissez au moins {n} caractère.',
    many: 'Saisissez au moins {n} de caractères.',
    other: 'Saisissez au moins {n} caractères.',
  },
  maxLength: {
    one: 'Saisissez au maximum {n} caractère.',
    many: 'Saisissez au maximum {n} de caractères.',
    other: 'Saisissez au maximum {n} caractères.',
  },
  min: 'Saisissez une valeur supérieure ou égale à {limit}.',
  max: 'Saisissez une valeur inférieure ou égale à {limit}.',
  earliest: 'Indiquez {limit} ou plus tard.',
  latest: 'Indiquez {limit} ou plus tôt.',
  interval: 'Saisissez une valeur par incréments de {n}.',
  chooseMin: {
    one: 'Choisissez au moins {n} option.',
    many: 'Choisissez au moins {n} d’options.',
    other: 'Choisissez au moins {n} options.',
  },
  chooseMax: {
    one: 'Choisissez au maximum {n} option.',
    many: 'Choisissez au maximum {n} d’options.',
    other: 'Choisissez au maximum {n} options.',
  },

  choose: 'Choisir…',
  loading: 'Chargement…',
  loadFailed: 'Impossible de charger les options.',
  tryAgain: 'Réessayer',
  noOptions: 'Aucune option n’est disponible.',

  item: 'Élément',
  row: '{label} {n}',
  add: 'Ajouter un élément',
  remove: 'Supprimer',
  added: 'Ajout effectué\u00a0: {label}.',
  removed: 'Suppression effectuée\u00a0: {label}.',

  change: 'Modifier',
  notProvided: 'Non renseigné',
  yes: 'Oui',
  no: 'Non',

  restored: 'Vos réponses précédentes ont été restaurées.',
  startOver: 'Recommencer',

  deadEnd: 'Vous ne pouvez pas continuer avec ces réponses.',
  markOptional: '(facultatif)',
  markRequired: 'obligatoire',
});
