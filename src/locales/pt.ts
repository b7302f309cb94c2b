// Portuguese (Brazilian usage): model-translated from en.ts, and not reviewed by a speaker.
import { defineLocale } from './registry.js';

defineLocale('pt', {
  next: 'Avançar',
  back: 'Voltar',
  skip: 'Pular',
  submit: 'Enviar',
  steps: 'Etapas',
  step: 'Etapa {n}',
  stepOf: 'Etapa {n} de {total}',
  optional: 'Opcional',
  completed: 'Concluída',
  skipped: 'Etapa pulada',
  hasErrors: 'Requer atenção',
  checking: 'Verificando…',
  sending: 'Enviando…',
  finished: 'Agradecemos. Suas respostas foram enviadas.',

  problem: 'Há um problema',
  labelled: '{label}: {message}',
  refused: 'Verifique suas respostas e tente novamente.',
  retry: 'Algo deu errado. Tente novamente.',
  noReply:
    'O servidor não respondeu, por isso não se sabe se suas respostas chegaram. Verifique antes de enviá-las novamente.',
  tooLarge: 'O envio é grande demais. Use arquivos menores e tente novamente.',
  expired: 'Sua sessão expirou. Recarregue a página e tente novamente.',

  required: 'Preencha este campo.',
  requiredChoice: 'Escolha uma opção.',
  requiredCheckbox: 'Marque esta caixa para continuar.',
  requiredFile: 'Escolha um arquivo.',
  invalid: 'Verifique esta resposta.',
  email: 'Digite um endereço de e-mail como nome@example.com.',
  url: 'Digite um endereço da web como https://example.com.',
  number: 'Digite um número como {example}.',
  date: 'Informe uma data ou hora completa e válida.',
  pattern: 'Use o formato solicitado.',
  minLength: {
    one: 'Use pelo menos {n} caractere.',
    many: 'Use pelo menos {n} de caracteres.',
    other: 'Use pelo menos {n} caracteres.',
  },
  maxLength: {
    one: 'Use no máximo {n} caractere.',
    many: 'Use no máximo {n} de caracteres.',
    other: 'Use no máximo {n} caracteres.',
  },
  min: 'Digite um valor igual ou superior a {limit}.',
  max: 'Digite um valor igual ou inferior a {limit}.',
  earliest: 'Informe {limit} ou depois.',
  latest: 'Informe {limit} ou antes.',
  interval: 'Digite um valor em incrementos de {n}.',
  chooseMin: {
    one: 'Escolha pelo menos {n} opção.',
    many: 'Escolha pelo menos {n} de opções.',
    other: 'Escolha pelo menos {n} opções.',
  },
  chooseMax: {
    one: 'Escolha no máximo {n} opção.',
    many: 'Escolha no máximo {n} de opções.',
    other: 'Escolha no máximo {n} opções.',
  },

  choose: 'Escolha…',
  loading: 'Carregando…',
  loadFailed: 'Não foi possível carregar as opções.',
  tryAgain: 'Tentar novamente',
  noOptions: 'Não há opções.',

  item: 'Item',
  row: '{label} {n}',
  add: 'Adicionar mais',
  remove: 'Remover',
  added: 'Você adicionou {label}.',
  removed: 'Você removeu {label}.',

  change: 'Alterar',
  notProvided: 'Não informado',
  yes: 'Sim',
  no: 'Não',

  restored: 'Suas respostas anteriores foram restauradas.',
  startOver: 'Recomeçar',

  deadEnd: 'Não é possível continuar com estas respostas.',
  markOptional: '(opcional)',
  markRequired: 'obrigatório',
});
