// Every kind of controlled input, bare and wrapped.
import 'workflow-elements';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

const BLANK = {
  name: '',
  age: '',
  born: '',
  notes: '',
  colour: '',
  pets: [],
  gift: false,
  plan: null,
  topics: [],
};

function App() {
  const [answers, setAnswers] = useState(BLANK);
  const set = (name, value) => setAnswers((old) => ({ ...old, [name]: value }));
  const text = (name) => ({
    name,
    value: answers[name],
    onChange: ({ target }) => set(name, target.value),
  });
  const toggleTopic = ({ target: { value, checked } }) =>
    setAnswers((old) => ({
      ...old,
      topics: checked ? [...old.topics, value] : old.topics.filter((topic) => topic !== value),
    }));
  const choosePets = ({ target }) =>
    set(
      'pets',
      [...target.selectedOptions].map(({ value }) => value),
    );

  return (
    <form>
      <wf-workflow persist="controlled">
        <wf-step name="all" label="All">
          <wf-input>
            <label>
              Name <input required {...text('name')} />
            </label>
          </wf-input>
          <label>
            Age <input type="number" {...text('age')} />
          </label>
          <label>
            Born <input type="date" {...text('born')} />
          </label>
          <label>
            Notes <textarea {...text('notes')} />
          </label>
          <label>
            Colour
            <select {...text('colour')}>
              <option />
              <option>Red</option>
              <option>Blue</option>
            </select>
          </label>
          <label>
            Pets
            <select name="pets" multiple value={answers.pets} onChange={choosePets}>
              <option>Cat</option>
              <option>Dog</option>
            </select>
          </label>
          <label>
            <input
              type="checkbox"
              name="gift"
              checked={answers.gift}
              onChange={({ target }) => set('gift', target.checked)}
            />
            Gift
          </label>
          <wf-choice label="Plan">
            {['solo', 'team'].map((plan) => (
              <label key={plan}>
                <input
                  type="radio"
                  {...text('plan')}
                  value={plan}
                  checked={answers.plan === plan}
                />
                {plan}
              </label>
            ))}
          </wf-choice>
          {['art', 'maths'].map((topic) => (
            <label key={topic}>
              <input
                type="checkbox"
                name="topics"
                value={topic}
                checked={answers.topics.includes(topic)}
                onChange={toggleTopic}
              />
              {topic}
            </label>
          ))}
        </wf-step>
        <wf-step name="team" label="Team" show-if="plan == 'team'">
          <label>
            Motto <input name="motto" defaultValue="Onward" disabled={answers.gift} />
          </label>
        </wf-step>
      </wf-workflow>
      <p id="state">{JSON.stringify(answers)}</p>
    </form>
  );
}

createRoot(document.querySelector('#app')).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
