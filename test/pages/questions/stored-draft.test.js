import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { openPage } from '../../support/page.js';
import { answersOn, draftOn } from '../order-form.js';

test('a draft of format version 2 opens whole in each type of question', async (t) => {
  const fixture = new URL('../../fixtures/draft-v2-questions.json', import.meta.url);
  const draft = readFileSync(fixture, 'utf8');
  const { page, form, errors, warnings } = await openPage(t, {
    body: `<script>sessionStorage.order = ${JSON.stringify(draft)}</script>
      <wf-workflow persist="order" navigation="free"><wf-step name="all" label="All">
        <wf-rating name="score" min="0"></wf-rating>
        <wf-matrix name="mood"><wf-row name="food">Food</wf-row><wf-option>good</wf-option></wf-matrix>
        <wf-ranking name="wants">
          <wf-option>price</wf-option><wf-option>speed</wf-option>
          <wf-option show-if="score > 0">hidden</wf-option>
        </wf-ranking>
        <wf-date name="born"></wf-date><wf-date name="until"></wf-date>
        <wf-file name="cv" upload="/uploads"></wf-file>
        <wf-file name="photos" upload="/uploads" multiple></wf-file>
        <wf-choice name="towns" label="Towns" appearance="search" multiple src="/towns" search-param="q"></wf-choice>
      </wf-step><wf-step name="end" label="End"></wf-step></wf-workflow>`,
    routes: { '/towns': [] },
  });
  await form.waitForText('Lebenslauf.pdf');
  assert.deepEqual(await answersOn(page), {
    score: 0,
    mood: { food: 'good' },
    wants: ['speed', 'price'],
    born: '1990-03-14',
    until: '',
    cv: '8f3a',
    photos: ['17', '18'],
    towns: ['75'],
  });
  assert.deepEqual([await form.value('Day', { nth: 1 }), await form.value('Towns')], ['31', 'Lyo']);
  assert.match(await form.visibleText(), /b\.jpg.*Paris/);
  await form.click('End');
  const saved = await draftOn(page);
  assert.deepEqual([saved.step, saved.answers], ['end', JSON.parse(draft).answers]);
  assert.deepEqual([errors, warnings], [[], []]);
});
