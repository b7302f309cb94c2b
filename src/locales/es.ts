// Spanish: model-translated from en.ts, and not reviewed by a speaker.
import { defineLocale } from './registry.js';

defineLocale('es', {
  next: 'Siguiente',
  back: 'Atrás',
  skip: 'Omitir',
  submit: 'Enviar',
  steps: 'Pasos',
  step: 'Paso {n}',
  stepOf: 'Paso {n} de {total}',
  optional: 'Opcional',
  completed: 'Completado',
  skipped: 'Omitido',
  hasErrors: 'Requiere atención',
  checking: 'Comprobando…',
  sending: 'Enviando…',
  finished: 'Gracias. Tus respuestas se han enviado.',

  problem: 'Hay un problema',
  labelled: '{label}: {message}',
  refused: 'Revisa tus respuestas e inténtalo de nuevo.',
  retry: 'Algo ha salido mal. Inténtalo de nuevo.',
  noReply:
    'El servidor no ha contestado, así que no se sabe si tus respuestas han llegado. Compruébalo antes de enviarlas de nuevo.',
  tooLarge: 'El envío es demasiado grande. Usa archivos más pequeños e inténtalo de nuevo.',
  expired: 'Tu sesión ha caducado. Vuelve a cargar la página e inténtalo de nuevo.',

  required: 'Completa este campo.',
  requiredChoice: 'Elige una opción.',
  requiredCheckbox: 'Marca esta casilla para continuar.',
  requiredFile: 'Elige un archivo.',
  invalid: 'Revisa esta respuesta.',
  email: 'Escribe una dirección de correo como nombre@example.com.',
  url: 'Escribe una dirección web como https://example.com.',
  number: 'Escribe un número como {example}.',
  date: 'Indica una fecha u hora completa y válida.',
  pattern: 'Usa el formato solicitado.',
  minLength: {
    one: 'Usa al menos {n} carácter.',
    many: 'Usa al menos {n} de caracteres.',
    other: 'Usa al menos {n} caracteres.',
  },
  maxLength: {
    one: 'Usa como máximo {n} carácter.',
    many: 'Usa como máximo {n} de caracteres.',
    other: 'Usa como máximo {n} caracteres.',
  },
  min: 'Escribe un valor igual o superior a {limit}.',
  max: 'Escribe un valor igual o inferior a {limit}.',
  earliest: 'Indica {limit} o un momento posterior.',
  latest: 'Indica {limit} o un momento anterior.',
  interval: 'Escribe un valor en incrementos de {n}.',
  chooseMin: {
    one: 'Elige al menos {n} opción.',
    many: 'Elige al menos {n} de opciones.',
    other: 'Elige al menos {n} opciones.',
  },
  chooseMax: {
    one: 'Elige como máximo {n} opción.',
    many: 'Elige como máximo {n} de opciones.',
    other: 'Elige como máximo {n} opciones.',
  },

  choose: 'Elige…',
  loading: 'Cargando…',
  loadFailed: 'No se han podido cargar las opciones.',
  tryAgain: 'Reintentar',
  noOptions: 'No hay opciones.',

  item: 'Elemento',
  row: '{label} {n}',
  add: 'Añadir más',
  remove: 'Eliminar',
  added: 'Se ha añadido {label}.',
  removed: 'Se ha eliminado {label}.',

  change: 'Cambiar',
  notProvided: 'Sin respuesta',
  yes: 'Sí',
  no: 'No',

  restored: 'Se han recuperado tus respuestas anteriores.',
  startOver: 'Empezar de nuevo',

  deadEnd: 'No se puede continuar con estas respuestas.',
  markOptional: '(opcional)',
  markRequired: 'obligatorio',
});
