// How to finish each example by keyboard. `look(state)` is called in each state worth a check.
import assert from 'node:assert/strict';

const RECEIVED = 'The server received this';

/** Presses the button on an empty step, and looks at the errors. */
async function provoke({ keys, form, look }, button, message = 'Enter an answer.') {
  await keys.activate(button);
  await form.waitForText(message);
  await look(`errors on ${await form.openStep()}`);
}

/** Presses the button, and looks at the step that opens. */
async function advance({ keys, form, look }, button, step) {
  await keys.activate(button);
  await form.waitForStep(step);
  await look(step);
}

/** Presses the button, and looks at the end. */
async function finish({ keys, form, look }, button, text = RECEIVED) {
  await keys.activate(button);
  await form.waitForText(text);
  await look('complete');
}

const signUp = (verify) => async (user) => {
  const { keys, form, look, whileHeld } = user;
  await provoke(user, 'Next');
  await keys.fill('Email', 'ada@example.com');
  await keys.fill('Password', 'correct horse');
  await keys.fill('Mobile number', '+1 202 555 0100');
  await advance(user, 'Next', 'verify');
  await provoke(user, verify);
  await keys.fill('Verification code', '000000');
  await whileHeld('/api/check-code', () => keys.press('Enter'));
  await form.waitForText('That code is not right.');
  await look('wrong code');
  await keys.fill('Verification code', '123456');
  await advance(user, verify, 'survey');
  await provoke(user, 'Next', 'Choose an option.');
  await keys.choose('My team');
  await keys.choose('11–50');
  await keys.choose('Surveys');
  await look('survey answered');
  await advance(user, 'Next', 'profile');
  await keys.fill('Full name', 'Ada');
  await keys.fill('Username', 'ada');
  await finish(user, 'Create account');
};

async function bookWorkshop(user) {
  const { keys, form, whileHeld } = user;
  await provoke(user, 'Next');
  await keys.fill('Name', 'Ada');
  await keys.choose('My team');
  await advance(user, 'Next', 'team');
  await advance(user, 'Next', 'verify');
  await keys.fill('Verification code', '000000');
  await whileHeld('/api/check-code', () => keys.press('Enter'));
  await form.waitForText('That code is not right.');
  await user.look('wrong code');
  await keys.fill('Verification code', '123456');
  await advance(user, 'Next', 'review');
  await finish(user, 'Book');
}

export const journeys = {
  signup: signUp('Verify'),
  'signup-lit': signUp('Next'),

  async checkout(user) {
    const { keys, form, look, whileHeld } = user;
    await keys.choose('Express');
    await advance(user, 'Next', 'delivery');
    await provoke(user, 'Next');
    await keys.fill('Full name', 'Ada');
    await keys.fill('Street address', '1 Example Street');
    await whileHeld('/api/cities', () => keys.select('Country', 'France'));
    await keys.select('City', 'Paris');
    await advance(user, 'Next', 'payment');
    await keys.choose('Bank transfer');
    await keys.choose('My billing address is different');
    await provoke(user, 'Place order');
    await keys.choose('My billing address is different');
    await keys.press('Space');
    await keys.choose('Card');
    await keys.fill('Card number', '4242 4242 4242 4242');
    await keys.fill('Expiry date', '04/30');
    await keys.fill('Security code', '123');
    await look('card');
    await finish(user, 'Place order');
    assert.doesNotMatch(await form.visibleText(), /4242/);
  },

  async application(user) {
    const { keys, form, page, look, whileHeld } = user;
    await provoke(user, 'Next');
    await keys.fill('Full name', 'Ada');
    await keys.fill('Email', 'taken@example.com');
    await keys.choose('My household');
    await advance(user, 'Next', 'household');
    await keys.fill('Name', 'Bo');
    await keys.fill('Age', '9');
    await keys.activate('Add a person');
    await provoke(user, 'Next');
    await keys.fill('Name', 'Cy', { nth: 1 });
    await keys.fill('Age', '41', { nth: 1 });
    await page.reload();
    await form.waitForText('restored');
    await look('restored');
    await advance(user, 'Next', 'access');
    await keys.choose('Something else');
    await provoke(user, 'Next');
    await advance(user, 'Skip', 'review');
    await keys.choose('These answers are correct');
    await whileHeld('/apply', () => keys.activate('Apply'));
    await form.waitForText('already has a pass');
    await look('refused');
    await keys.fill('Email', 'ada@example.com');
    await advance(user, 'Check your answers', 'review');
    await finish(user, 'Apply', 'Application received');
    await keys.activate('Start again');
    await form.waitForStep('about');
  },

  async survey(user) {
    const { keys, form, page, look, posts } = user;
    await provoke(user, 'Next', 'Choose an option.');
    await keys.choose('4');
    await keys.choose('6');
    await keys.fill('What went wrong?', 'A noisy lift');
    await form.waitForText('47 words left');
    await advance(user, 'Next', 'details');
    await keys.choose('None of these');
    await keys.choose('Breakfast');
    await keys.choose('Your room: Good');
    await provoke(user, 'Next', 'Choose an answer for');
    await keys.choose('Our staff: Excellent');
    await keys.choose('The food: Fair');
    await advance(user, 'Next', 'next-time');
    await provoke(user, 'Next', 'Put these in order');
    await keys.activate('Move A quiet room up');
    await keys.press('Home');
    await keys.fill('Where should we open next?', 'munch');
    await page.getByRole('option', { name: 'München' }).waitFor();
    await look('matches');
    await keys.press('Enter');
    await advance(user, 'Next', 'review');
    await finish(user, 'Send');
    assert.equal(
      decodeURIComponent(new URLSearchParams(posts.at(-1).entries)),
      'stars=4&recommend=6&why=A+noisy+lift&used[]=breakfast&marks[room]=3&marks[staff]=4&' +
        'marks[breakfast]=2&priorities[]=quiet&priorities[]=price&priorities[]=location&' +
        'priorities[]=service&city=München',
    );
  },

  async job(user) {
    const { keys, form, look, posts } = user;
    await keys.fill('Full name', 'Ada');
    await keys.fill('Day', '31');
    await keys.fill('Month', 'feb');
    await keys.fill('Year', '1990');
    await provoke(user, 'Next', 'has only 28 days');
    await keys.fill('Day', '28');
    for (const typed of ['turk', 'franc']) {
      await keys.fill('Languages that you work in', typed);
      await keys.press('Enter');
    }
    await look('tags');
    await advance(user, 'Next', 'work');
    await provoke(user, 'Next', 'Choose a file.');
    await keys.pickFiles('Your CV', 'cv.exe');
    await form.waitForText('cv.exe is not an accepted type');
    await keys.pickFiles('Your CV', 'cv.TXT');
    await keys.fill('Why this job?', 'I like words.');
    await keys.fill('Salary that you expect', '£41,000');
    await look('uploaded');
    await advance(user, 'Next', 'send');
    await keys.pickFiles('Samples of your work', 'poem.txt', 'essay.txt');
    await keys.fill('A password, to follow your application', 'correct horse');
    await keys.activate('Show');
    await keys.choose('I have read the privacy note');
    await look('answered');
    await finish(user, 'Apply');
    const posted = posts.at(-1).entries.map(([name, value]) => `${name}=${value.name ?? value}`);
    assert.equal(
      posted.join('&').replace(/cv=[\da-f-]{36}/, 'cv=an id'),
      'name=Ada&born=1990-02-28&languages[]=Français&languages[]=Türkçe&cv=an id&' +
        'letter=I like words.&salary=41000&samples[]=poem.txt&samples[]=essay.txt&' +
        'password=correct horse&consent=on',
    );
  },

  async wholesale(user) {
    const { keys } = user;
    await provoke(user, 'Next', 'Choose an option.');
    await keys.select('Coffee', 'Decaf, £21.20');
    await advance(user, 'Next', 'delivery');
    await keys.fill('Business name', 'Example Café');
    await keys.choose('Collect');
    await advance(user, 'Next', 'review');
    await finish(user, 'Place order');
  },

  async eligibility(user) {
    const { keys, form, look } = user;
    await provoke(user, 'Next');
    await keys.fillNewYearsDay('Date of birth', new Date().getFullYear() - 40);
    await keys.activate('Next');
    await keys.fill('Full name', 'Ada');
    await keys.activate('Next');
    await keys.fill('How many children live with you?', '1');
    await advance(user, 'Next', 'children');
    await keys.fill('Age in years', '3');
    await keys.activate('Next');
    await keys.fill('Household income a year, in pounds', '40000');
    await advance(user, 'Next', 'over-limit');
    await keys.activate('Back');
    await form.waitForStep('income');
    await keys.choose('I get income support');
    await look('income disabled');
    await advance(user, 'Next', 'review');
    await finish(user, 'Apply');
  },

  async registration(user) {
    const { keys, form, look } = user;
    const isWaiting = async () => (await form.button('Register')).getAttribute('aria-disabled');
    await provoke(user, 'Register');
    await keys.fill('Email', 'ada@example.com');
    await keys.fill('Password', 'correct horse');
    await keys.fill('Repeat the password', 'correct');
    await keys.choose('I accept the terms');
    assert.equal(await isWaiting(), 'true');
    await keys.fill('Repeat the password', 'correct horse');
    assert.equal(await isWaiting(), null);
    await look('valid');
    await finish(user, 'Register');
  },

  async 'own-buttons'(user) {
    const { keys, posts } = user;
    await provoke(user, 'Choose a seat', 'Choose an option.');
    await keys.choose('4');
    await advance(user, 'Choose a seat', 'seat');
    await advance(user, 'Go back', 'party');
    await advance(user, 'Choose a seat', 'seat');
    await advance(user, 'Anywhere', 'contact');
    await keys.fill('Name for the booking', 'Ada');
    await finish(user, 'Book the table');
    assert.deepEqual(posts, [
      {
        path: '/book',
        entries: [
          ['guests', '4'],
          ['name', 'Ada'],
        ],
      },
    ]);
  },

  async order(user) {
    const { keys } = user;
    await provoke(user, 'Next', 'Choose an option.');
    await keys.choose('Budget');
    await keys.choose('Stay');
    await advance(user, 'Next', 'budget');
    await keys.fill('Euros a day', '80');
    await advance(user, 'Next', 'stay');
    await keys.choose('Cabin');
    await advance(user, 'Next', 'travel');
    await keys.choose('Train');
    await finish(user, 'Submit');
  },

  async 'two-workflows'(user) {
    const { keys, form, look } = user;
    await provoke(user, 'next()');
    await keys.activate('value = …');
    assert.equal(await form.value('Their email'), 'guest@example.com');
    assert.equal(await form.value('Your email'), '');
    await keys.activate('next()');
    await form.waitForText('What may they do?');
    assert.equal(await form.openStep(), 'address');
    await look('role');
    await keys.activate('back()');
    await form.waitForText('Their email');
    await keys.activate('next()');
    await form.waitForText('What may they do?');
    await finish(user, 'next()', 'The invitation is ready.');

    await keys.fill('Your email', 'ada@example.com');
    await advance(user, 'Next', 'pace');
    await keys.choose('Monthly');
    await finish(user, 'Subscribe', 'You have subscribed.');
    await keys.activate('reset()');
    assert.equal(await form.value('Their email'), '');
    await form.waitForText('You have subscribed.');
  },

  async dialog(user) {
    const { keys, form, page, look } = user;
    await keys.fill('What went wrong?', 'It froze');
    await keys.activate('Move into a dialog');
    await page.locator('dialog[open] wf-workflow').waitFor();
    assert.equal(await form.value('What went wrong?'), 'It froze');
    await look('in the dialog');
    await advance(user, 'Next', 'details');
    await provoke(user, 'Send report');
    await keys.fill('What were you doing?', 'Saving');
    await keys.press('Escape');
    await page.locator('main wf-workflow').waitFor();
    assert.equal(await form.openStep(), 'details');
    assert.equal(await form.value('What were you doing?'), 'Saving');
    await finish(user, 'Send report', 'Your report is complete.');
  },

  async 'options-panel'(user) {
    const { keys, page, look } = user;
    const poster = page.locator('#poster');
    assert.equal(await poster.innerText(), 'Summer book fair');
    await keys.fill('Headline', 'Winter fair');
    assert.equal(await poster.innerText(), 'Winter fair');
    await advance(user, 'Lettering', 'type');
    await keys.choose('All capitals');
    await advance(user, 'Colour', 'colour');
    await keys.choose('Pine');
    assert.equal(await poster.innerText(), 'WINTER FAIR');
    assert.equal(await poster.evaluate(({ style }) => style.backgroundColor), 'rgb(11, 107, 83)');
    await look('restyled');
  },

  async funnel(user) {
    const { keys, page } = user;
    await provoke(user, 'Next', 'Choose an option.');
    await keys.choose('Painting');
    await advance(user, 'Next', 'timing');
    await advance(user, 'Start a new try', 'job');
    await keys.choose('Wiring');
    await advance(user, 'Next', 'timing');
    await keys.choose('This month');
    await advance(user, 'Next', 'contact');
    await keys.fill('Email', 'ada@example.com');
    await finish(user, 'Submit', 'You reached the end.');
    assert.deepEqual(await page.locator('td:nth-child(2)').allTextContents(), [
      '2 of 2',
      '2 of 2',
      '1 of 2',
      '1 of 2',
    ]);
  },

  async jquery(user) {
    const { keys, form, page, look } = user;
    await provoke(user, 'Next', 'This field is required.');
    await keys.fill('Username', 'ada');
    await keys.fill('Email', 'ada@example.com');
    await advance(user, 'Next', 'sport');
    await provoke(user, 'Join', 'This field is required.');
    await keys.reach(page.locator('.select2-selection'), 'Sport');
    await keys.press('Space');
    await page.locator('.select2-search__field:focus').waitFor();
    await form.type('Row');
    await keys.press('Enter');
    await keys.choose('Yes');
    await look('rowing');
    await finish(user, 'Join', 'Welcome to the club');
  },

  react: bookWorkshop,
  vue: bookWorkshop,
};
