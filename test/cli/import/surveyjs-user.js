// A user who goes through a definition in survey-core from start to end, and answers at random.
import { Model } from 'survey-core';

const TEXTS = [
  'a',
  'Abc',
  'abc',
  'x y',
  'yes',
  '5',
  '12',
  '120',
  'AB12',
  'me@example.com',
  'me@home',
];
const NUMBERS = [-2, 0, 1, 2, 2.5, 3, 5, 10, 18, 40, 150];
const DATES = ['1960-02-29', '1999-12-31', '2012-06-15', '2020-01-01', '2090-01-01'];
const BY_INPUT_TYPE = {
  number: NUMBERS,
  range: [0, 1, 5],
  date: DATES,
  'datetime-local': DATES.map((date) => `${date}T10:30`),
  time: ['08:00', '17:45'],
  month: ['2019-05', '2031-11'],
  week: ['2019-W05'],
  color: ['#336699'],
  url: ['https://example.com/'],
  email: ['me@example.com', 'me@home', 'me'],
};
const MOST_PAGES = 500;
const MOST_TRIES = 200;

const typeOf = (question) => question.getType();
const hasAnswer = (question) => !/^(html|image)$/.test(typeOf(question));

/** The questions inside one, each with its keys in the data. */
function partsOf(question) {
  const type = typeOf(question);
  const under = (key, parts) => parts.map((part) => [[key, part.getValueName()], part]);
  if (type === 'multipletext') return question.items.map(({ name, editor }) => [[name], editor]);
  if (type === 'paneldynamic')
    return question.panels.flatMap((panel, index) => under(index, panel.questions));
  if (!/^matrixd/.test(type)) return undefined;
  return question.visibleRows.flatMap((row, index) =>
    under(
      type === 'matrixdynamic' ? index : row.rowName,
      row.cells.map((cell) => cell.question),
    ),
  );
}

const isShown = (question) => question.isVisibleInSurvey && hasAnswer(question);

/** The names of the fields that the user can answer, or that are worked out. */
function fieldsOf(question, path) {
  const type = typeOf(question);
  const isLocked = question.isReadOnly && type !== 'expression';
  if (!isShown(question) || isLocked) return [];
  if (type === 'matrix')
    return question.visibleRows
      .filter((row) => row.item.isEnabled)
      .map((row) => [...path, row.name].join('.'));
  return (
    partsOf(question)?.flatMap(([keys, part]) => fieldsOf(part, [...path, ...keys])) ?? [
      path.join('.'),
    ]
  );
}

class User {
  #random;
  #met = new WeakSet();
  outOfRange = [];

  constructor(random) {
    this.#random = random;
  }

  #choose(question) {
    const { pick, chance } = this.#random;
    const offered = question.visibleChoices.filter(
      (it) => it.isEnabled && it !== question.selectAllItem,
    );
    if (!offered.length) return;
    const type = typeOf(question);
    const one = pick(offered);
    const isExclusive = (choice) => question.isNoneItem(choice) || choice.isExclusive;
    if (type === 'ranking')
      question.value = [one, ...offered.filter((it) => it !== one)].map((it) => it.value);
    else if (!/checkbox|tagbox/.test(type) && !question.multiSelect) question.value = one.value;
    else {
      const several = offered.filter(
        (it) => it === one || (!isExclusive(one) && !isExclusive(it) && chance(0.4)),
      );
      // SurveyJS disables the other boxes at the limit.
      question.value = several
        .slice(0, question.maxSelectedChoices || undefined)
        .map((it) => it.value);
    }
    // Without its text it is refused, so nobody gets to see what that does to a list carried forward.
    const isCarried = question.survey
      .getAllQuestions()
      .some((it) => it.choicesFromQuestion === question.name);
    if (question.isOtherSelected && (chance(0.8) || isCarried))
      question.otherValue = 'Something else';
  }

  #type(question) {
    const { pick } = this.#random;
    const { inputType, maskType, maskSettings, validators } = question;
    if (maskType === 'pattern') {
      question.inputValue = maskSettings.pattern.replace(/[9#]/g, '7');
      return;
    }
    if (/numeric|currency/.test(maskType)) {
      question.inputValue = String(pick([0, 1, 5, 12]));
      return;
    }
    const isNumeric = validators.some((validator) => typeOf(validator) === 'numericvalidator');
    // A mask lets no other date be typed.
    const dates = DATES.filter(
      (date) => !(date < maskSettings?.min || date > maskSettings?.max),
    ).map((date) => (/d/.test(maskSettings?.pattern) ? date : date.slice(0, 7)));
    const texts = maskType === 'datetime' ? dates : isNumeric ? NUMBERS.map(String) : TEXTS;
    const value = pick(BY_INPUT_TYPE[inputType] ?? texts);
    // The box takes no more than this.
    const most = BY_INPUT_TYPE[inputType] === NUMBERS ? null : question.getMaxLength();
    question.value = most ? value.slice(0, most) : value;
    // It would stay in the box, and out of the data. So it is noted, and taken back.
    if (!question.isValueLessMin && !question.isValueGreaterMax) return;
    if (question.data === question.survey) this.outOfRange.push([question.getValueName(), value]);
    question.clearValue();
  }

  #fill(question) {
    const { pick, chance } = this.#random;
    const type = typeOf(question);
    if (type === 'text' || type === 'comment') this.#type(question);
    else if (type === 'boolean') question.booleanValue = chance(0.5);
    else if (type === 'rating') question.value = pick(question.visibleRateValues).value;
    else if (type === 'slider') question.value = question.min + question.step * pick([0, 1, 2]);
    else if (question.visibleChoices) this.#choose(question);
    else if (type === 'matrix')
      for (const { name } of question.visibleRows.filter(
        (row) => row.item.isEnabled && chance(0.8),
      )) {
        const { value } = pick(question.visibleColumns);
        question.value = {
          ...question.value,
          [name]: question.cellType === 'checkbox' ? [value] : value,
        };
      }
    if (question.showCommentArea && chance(0.5)) question.comment = 'A comment';
  }

  /** Gives whether it had not met the question before. */
  answer(question) {
    const { chance } = this.#random;
    if (!isShown(question) || question.isReadOnly) return false;
    const isNew = !this.#met.has(question);
    this.#met.add(question);
    if (isNew && question.canAddPanel && chance(0.7)) question.addPanel();
    if (isNew && question.canAddRow && chance(0.3)) question.addRow();
    const parts = partsOf(question);
    if (parts) return parts.filter(([, part]) => this.answer(part)).length > 0 || isNew;
    if (isNew && chance(0.85)) this.#fill(question);
    return isNew;
  }
}

/** With a row for each that is shown, as a page posts them. */
function answerOf(question) {
  const count =
    question.panels?.length ??
    (typeOf(question) === 'matrixdynamic' ? question.rowCount : undefined);
  const value = JSON.parse(JSON.stringify(question.value ?? null));
  return count === undefined
    ? value
    : Array.from({ length: count }, (_, index) => value?.[index] ?? {});
}

/** With nothing to choose from, SurveyJS leaves the user stuck. The kit does so only at a select. */
const isStuckAt = (question) =>
  question.visibleChoices?.length === 0 && typeOf(question) !== 'dropdown';

/** A page, or with a question on each page, that question or panel. */
const screenOf = (survey) =>
  survey.state === 'starting'
    ? survey.startPage
    : (survey.currentSingleElement ?? survey.currentPage);

function indexOf(survey, screen) {
  if (survey.isSinglePage) return screen.isStartPage || !survey.firstPageIsStartPage ? 0 : 1;
  const isSplit = (page) =>
    survey.isSingleVisibleQuestion && !page.isStartPage && page.elements.length;
  return survey.pages.flatMap((page) => (isSplit(page) ? page.elements : [page])).indexOf(screen);
}

function visit(survey, user) {
  const page = screenOf(survey);
  const isOpen = () => screenOf(survey) === page;
  const questions = page.isQuestion ? [page] : page.questions;
  let reached = questions;
  // An answer may reveal a question above it.
  for (let isBusy = true; isBusy && isOpen();) {
    isBusy = false;
    for (const [index, question] of questions.entries()) {
      isBusy = user.answer(question) || isBusy;
      if (isOpen()) continue;
      reached = questions.slice(0, index + 1);
      break;
    }
  }
  const shown = reached.filter(isShown);
  page.validate(true, false);
  const panels = survey
    .getAllPanels()
    .filter(
      (panel) =>
        panel.errors.length && isOpen() && panel.questions.some((it) => questions.includes(it)),
    );
  const answers = {};
  for (const question of shown) {
    answers[question.getValueName()] = answerOf(question);
    const comment = survey.getComment(question.getValueName());
    if (comment) answers[`${question.getValueName()}-Comment`] = comment;
  }
  return {
    index: indexOf(survey, page),
    wasSkipped: !isOpen(),
    fields: shown.flatMap((question) => fieldsOf(question, [question.getValueName()])),
    locked: shown
      .filter((question) => question.isReadOnly)
      .map((question) => question.getValueName()),
    refused: shown
      .filter((question) => !question.validate(false) && !isStuckAt(question))
      .map((question) => question.getValueName()),
    refusedPanels: panels.map((panel) =>
      panel.questions.map((question) => question.getValueName()),
    ),
    answers,
  };
}

/** Answers every page, and then goes back to the first. */
function strayAhead(survey, random) {
  const user = new User(random);
  do {
    visit(survey, user);
    survey.validationEnabled = false;
  } while (!survey.isLastPage && survey.nextPage());
  while (survey.prevPage());
}

function walkThrough(definition, random, goesBack) {
  const survey = new Model();
  // No list is fetched.
  survey.fromJSON(
    JSON.parse(JSON.stringify(definition), (key, value) =>
      key === 'choicesByUrl' ? undefined : value,
    ),
  );
  survey.showPreviewBeforeComplete = false;
  survey.autoAdvanceEnabled = false;
  // There is no page to scroll.
  survey.onScrollToTop.add((_, options) => (options.allow = false));

  if (goesBack) strayAhead(survey, random);
  const user = new User(random);
  const pages = [];
  while (/starting|running/.test(survey.state) && pages.length < MOST_PAGES) {
    const isStart = survey.state === 'starting';
    survey.validationEnabled = true;
    pages.push(visit(survey, user));
    // A refusal is noted, and the walk goes on, so that every page is compared.
    survey.validationEnabled = false;
    if (isStart) survey.start();
    else if (pages.at(-1).wasSkipped) continue;
    else if (survey.isLastElement ?? survey.isLastPage) survey.tryComplete();
    else survey.performNext();
  }
  // A refused answer sets off no skip, and the user would have to change it.
  const skips = survey.triggers.filter((trigger) => typeOf(trigger) === 'skiptrigger');
  const isReadBySkip = (name) =>
    skips.some(({ expression }) => expression.toLowerCase().includes(`{${name.toLowerCase()}`));
  if (
    pages.some((page) =>
      page.refused.some((name) => isReadBySkip(name) && page.answers[name] !== null),
    )
  )
    return undefined;
  return { pages, outOfRange: user.outOfRange, data: JSON.parse(JSON.stringify(survey.data)) };
}

/** Gives what was asked, answered and refused on each page, and the data at the end. */
export function takeSurvey(definition, random, { goesBack = false } = {}) {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const walk = walkThrough(definition, random, goesBack);
    if (walk) return walk;
  }
  throw new Error('No answers were found that a skip trigger takes.');
}
