// Italian: model-translated from en.ts, and not reviewed by a speaker.
import { defineLocale } from './registry.js';

defineLocale('it', {
  next: 'Avanti',
  back: 'Indietro',
  skip: 'Salta',
  submit: 'Invia',
  steps: 'Passaggi',
  step: 'Passaggio {n}',
  stepOf: 'Passaggio {n} di {total}',
  optional: 'Facoltativo',
  completed: 'Completato',
  skipped: 'Saltato',
  hasErrors: 'Da correggere',
  checking: 'Verifica in corso…',
  sending: 'Invio in corso…',
  finished: 'Grazie. Le tue risposte sono state inviate.',

  problem: 'C’è un problema',
  labelled: '{label}: {message}',
  refused: 'Controlla le risposte e riprova.',
  retry: 'Si è verificato un errore. Riprova.',
  noReply:
    'Il server non ha risposto, quindi non è certo che le tue risposte siano arrivate. Verifica prima di inviarle di nuovo.',
  tooLarge: 'I dati sono troppo grandi per l’invio. Usa file più piccoli e riprova.',
  expired: 'La sessione è scaduta. Ricarica la pagina e riprova.',

  required: 'Compila questo campo.',
  requiredChoice: 'Scegli un’opzione.',
  requiredCheckbox: 'Seleziona questa casella per continuare.',
  requiredFile: 'Scegli un file.',
  invalid: 'Controlla questa risposta.',
  email: 'Inserisci un indirizzo email come nome@example.com.',
  url: 'Inserisci un indirizzo web come https://example.com.',
  number: 'Inserisci un numero come {example}.',
  date: 'Inserisci una data o un’ora completa e valida.',
  pattern: 'Usa il formato richiesto.',
  minLength: {
    one: 'Usa almeno {n} carattere.',
    many: 'Usa almeno {n} di caratteri.',
    other: 'Usa almeno {n} caratteri.',
  },
  maxLength: {
    one: 'Usa al massimo {n} carattere.',
    many: 'Usa al massimo {n} di caratteri.',
    other: 'Usa al massimo {n} caratteri.',
  },
  min: 'Inserisci un valore pari o superiore a {limit}.',
  max: 'Inserisci un valore pari o inferiore a {limit}.',
  earliest: 'Inserisci {limit} o un momento successivo.',
  latest: 'Inserisci {limit} o un momento precedente.',
  interval: 'Inserisci un valore a incrementi di {n}.',
  chooseMin: {
    one: 'Scegli almeno {n} opzione.',
    many: 'Scegli almeno {n} di opzioni.',
    other: 'Scegli almeno {n} opzioni.',
  },
  chooseMax: {
    one: 'Scegli al massimo {n} opzione.',
    many: 'Scegli al massimo {n} di opzioni.',
    other: 'Scegli al massimo {n} opzioni.',
  },

  choose: 'Scegli…',
  loading: 'Caricamento…',
  loadFailed: 'Impossibile caricare le opzioni.',
  tryAgain: 'Riprova',
  noOptions: 'Non ci sono opzioni.',

  item: 'Elemento',
  row: '{label} {n}',
  add: 'Aggiungi un elemento',
  remove: 'Rimuovi',
  added: 'Hai aggiunto {label}.',
  removed: 'Hai rimosso {label}.',

  change: 'Modifica',
  notProvided: 'Non indicato',
  yes: 'Sì',
  no: 'No',

  restored: 'Le tue risposte precedenti sono state ripristinate.',
  startOver: 'Ricomincia',

  deadEnd: 'Non è possibile continuare con queste risposte.',
  markOptional: '(facoltativo)',
  markRequired: 'obbligatorio',
});
