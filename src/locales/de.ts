// German: model-translated from en.ts, and not reviewed by a speaker.
import { defineLocale } from './registry.js';

defineLocale('de', {
  next: 'Weiter',
  back: 'Zurück',
  skip: 'Überspringen',
  submit: 'Absenden',
  steps: 'Schritte',
  step: 'Schritt {n}',
  stepOf: 'Schritt {n} von {total}',
  optional: 'Optional',
  completed: 'Abgeschlossen',
  skipped: 'Übersprungen',
  hasErrors: 'Bitte prüfen',
  checking: 'Wird geprüft\u00a0…',
  sending: 'Wird gesendet\u00a0…',
  finished: 'Vielen Dank. Ihre Angaben wurden gesendet.',

  problem: 'Es gibt ein Problem',
  labelled: '{label}: {message}',
  refused: 'Prüfen Sie Ihre Angaben und versuchen Sie es erneut.',
  retry: 'Etwas ist schiefgelaufen. Versuchen Sie es erneut.',
  noReply:
    'Es kam keine Antwort. Daher ist unklar, ob Ihre Angaben angekommen sind. Prüfen Sie das, bevor Sie sie erneut senden.',
  tooLarge:
    'Die Daten sind zu groß zum Senden. Verwenden Sie kleinere Dateien und versuchen Sie es erneut.',
  expired: 'Ihre Sitzung ist abgelaufen. Laden Sie die Seite neu und versuchen Sie es erneut.',

  required: 'Füllen Sie dieses Feld aus.',
  requiredChoice: 'Wählen Sie eine Option aus.',
  requiredCheckbox: 'Setzen Sie dieses Häkchen, um fortzufahren.',
  requiredFile: 'Wählen Sie eine Datei aus.',
  invalid: 'Prüfen Sie diese Angabe.',
  email: 'Geben Sie eine E-Mail-Adresse wie name@example.com ein.',
  url: 'Geben Sie eine Webadresse wie https://example.com ein.',
  number: 'Geben Sie eine Zahl wie {example} ein.',
  date: 'Geben Sie Datum oder Uhrzeit vollständig und gültig ein.',
  pattern: 'Verwenden Sie das verlangte Format.',
  minLength: {
    one: 'Geben Sie mindestens {n} Zeichen ein.',
    other: 'Geben Sie mindestens {n} Zeichen ein.',
  },
  maxLength: {
    one: 'Geben Sie höchstens {n} Zeichen ein.',
    other: 'Geben Sie höchstens {n} Zeichen ein.',
  },
  min: 'Geben Sie mindestens {limit} ein.',
  max: 'Geben Sie höchstens {limit} ein.',
  earliest: 'Geben Sie {limit} oder später ein.',
  latest: 'Geben Sie {limit} oder früher ein.',
  interval: 'Geben Sie einen Wert in Schritten von {n} ein.',
  chooseMin: {
    one: 'Wählen Sie mindestens {n} Option aus.',
    other: 'Wählen Sie mindestens {n} Optionen aus.',
  },
  chooseMax: {
    one: 'Wählen Sie höchstens {n} Option aus.',
    other: 'Wählen Sie höchstens {n} Optionen aus.',
  },

  choose: 'Bitte auswählen\u00a0…',
  loading: 'Wird geladen\u00a0…',
  loadFailed: 'Die Optionen konnten nicht geladen werden.',
  tryAgain: 'Erneut versuchen',
  noOptions: 'Es gibt keine Optionen.',

  item: 'Eintrag',
  row: '{label} {n}',
  add: 'Weiteren Eintrag hinzufügen',
  remove: 'Entfernen',
  added: '{label} hinzugefügt.',
  removed: '{label} entfernt.',

  change: 'Ändern',
  notProvided: 'Keine Angabe',
  yes: 'Ja',
  no: 'Nein',

  restored: 'Ihre bisherigen Angaben wurden wiederhergestellt.',
  startOver: 'Neu beginnen',

  deadEnd: 'Mit diesen Antworten können Sie nicht fortfahren.',
  markOptional: '(optional)',
  markRequired: 'Pflichtfeld',
});
