import { expect } from '@open-wc/testing';
import { mountFields } from '../branching/helpers.js';

/** Builds an element as React and Vue do: properties where it has them, and children appended. */
function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

const repeatOf = (properties, ...row) =>
  create('wf-repeat', properties, create('template', {}, ...row));

async function mountBuilt(element) {
  const form = await mountFields('');
  form.find('wf-step').append(element);
  await form.idle();
  return form;
}

const ROOMS = {
  markup: () =>
    mountFields(`
      <wf-repeat name="rooms" label="Room" add-label="Add a room"><template>
        <wf-input name="view" label="View"></wf-input>
        <wf-repeat name="guests" label="Guest" add-label="Add a guest"><template>
          <wf-input name="name" label="Name"></wf-input>
          <wf-input name="boat" label="Boat" show-if="view == 'sea' and name == 'Di'"></wf-input>
        </template></wf-repeat>
      </template></wf-repeat>`),
  'children and properties': () =>
    mountBuilt(
      repeatOf(
        { name: 'rooms', label: 'Room', addLabel: 'Add a room' },
        create('wf-input', { name: 'view', label: 'View' }),
        repeatOf(
          { name: 'guests', label: 'Guest', addLabel: 'Add a guest' },
          create('wf-input', { name: 'name', label: 'Name' }),
          create('wf-input', {
            name: 'boat',
            label: 'Boat',
            showIf: "view == 'sea' and name == 'Di'",
          }),
        ),
      ),
    ),
};

for (const [source, mountRooms] of Object.entries(ROOMS)) {
  describe(`a repeat in a repeat, from ${source}`, () => {
    const rooms = [
      { view: 'park', guests: [{ name: 'Al' }] },
      { view: 'sea', guests: [{ name: 'Bo' }, { name: 'Cy' }] },
    ];

    it('adds rows at either level', async () => {
      const form = await mountRooms();
      await form.click('Add a room');
      await form.type('sea');
      await form.click('Add a guest', { nth: 1 });
      await form.type('Cy');
      expect(form.data()).to.eql([
        'rooms[0][view]=',
        'rooms[0][guests][0][name]=',
        'rooms[1][view]=sea',
        'rooms[1][guests][0][name]=',
        'rooms[1][guests][1][name]=Cy',
      ]);
    });

    it('sizes both levels to a value', async () => {
      const form = await mountRooms();
      form.workflow.value = { rooms };
      await form.idle();
      expect(form.workflow.value).to.eql({ rooms });
    });

    it('renumbers the inner rows when an outer one is removed', async () => {
      const form = await mountRooms();
      form.workflow.value = { rooms };
      await form.click('Remove Room 1');
      expect(form.data()).to.eql([
        'rooms[0][view]=sea',
        'rooms[0][guests][0][name]=Bo',
        'rooms[0][guests][1][name]=Cy',
      ]);
    });

    it('reads names from the inner row and the outer one', async () => {
      const form = await mountRooms();
      await form.fill('Name', 'Di');
      expect(form.hasField('Boat')).to.equal(false);
      await form.fill('View', 'sea');
      expect(form.hasField('Boat')).to.equal(true);
    });
  });
}

describe('a template that is filled through its children', () => {
  it('posts and checks the rows, and never the template itself', async () => {
    const form = await mountBuilt(
      repeatOf(
        { name: 'pets' },
        create('label', {}, 'Name', create('input', { name: 'name', required: true })),
      ),
    );
    await form.fill('Name', 'Rex');
    await form.next();
    await form.submit();
    expect(form.sent).to.eql([['pets[0][name]=Rex']]);
  });

  it('gives every row its options, value and validator', async () => {
    const form = await mountBuilt(
      repeatOf(
        { name: 'pets', min: 2 },
        create('wf-choice', { name: 'kind', options: ['Cat', 'Dog'], value: 'Cat' }),
        create('wf-input', {
          name: 'age',
          label: 'Age',
          type: 'number',
          value: 0,
          validator: (age) => age < 30 || 'Too old.',
        }),
      ),
    );
    await form.choose('Dog', { nth: 1 });
    await form.fill('Age', '99', { nth: 1 });
    await form.next();
    expect(form.workflow.value.pets).to.eql([
      { kind: 'Cat', age: 0 },
      { kind: 'Dog', age: 99 },
    ]);
    expect(form.errors()).to.eql([['pets[1][age]', 'Too old.']]);
  });

  it("keeps a multiple choice's checked options", async () => {
    const form = await mountBuilt(
      repeatOf(
        { name: 'pets' },
        create(
          'wf-choice',
          { name: 'needs', multiple: true },
          create('wf-option', { value: 'food', checked: true }, 'Food'),
          create('wf-option', { value: 'walks' }, 'Walks'),
        ),
      ),
    );
    expect(form.workflow.value).to.eql({ pets: [{ needs: ['food'] }] });
  });

  it('makes its first row when the children arrive later', async () => {
    const form = await mountBuilt(repeatOf({ name: 'pets' }));
    form.find('template').append(create('wf-input', { name: 'name', label: 'Name' }));
    await form.fill('Name', 'Rex');
    expect(form.data()).to.eql(['pets[0][name]=Rex']);
  });

  it('takes a value that is set before it is in the page', async () => {
    const value = [{ name: 'Rex' }, { name: 'Tom' }];
    const form = await mountBuilt(
      repeatOf({ name: 'pets', value }, create('wf-input', { name: 'name' })),
    );
    expect(form.workflow.value).to.eql({ pets: value });
  });
});
