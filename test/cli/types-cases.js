// Each case is the fields of a form, posts that it accepts, and values that its type has to refuse.

const options = (...values) => values.map((value) => `<wf-option>${value}</wf-option>`).join('');
const PLAN = `<wf-choice name="plan" required>${options('solo', 'team')}</wf-choice>`;
const output = (name, expression) =>
  `<wf-output name="${name}" expression="${expression}"></wf-output>`;

function formWith(...entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}
const file = new File(['a'], 'a.txt');

/** Each of `wrong` is laid over the value of the first post. `undefined` takes a name out. */
export const CASES = {
  boxes: {
    html: `<input name="t"><wf-input name="n" type="number"></wf-input><input name="r" type="range">
      <wf-input required><input name="m" type="number"></wf-input><wf-date name="d"></wf-date>
      <input name="fixed" type="number" readonly required>
      <wf-input name="if" type="number" required-if="n"></wf-input>`,
    posts: ['m=1', 't=a&n=2&m=1&if=3&d=2020-01-02'],
    wrong: [{ t: null }, { n: '1' }, { r: null }, { m: null }, { d: null }, { other: '' }],
  },
  'boxes to tick': {
    html: `<input type="hidden" name="a" value="0"><input type="checkbox" name="a" value="1">
      <wf-input name="terms" type="checkbox" required></wf-input>
      <input type="checkbox" name="b" value="x"><input type="checkbox" name="b" value="y" disabled>
      <input type="radio" name="r" value="x" required><input type="radio" name="r" value="y">
      <input type="hidden" name="c" value="0"><input type="checkbox" name="c" disabled>`,
    posts: ['terms=on&r=y&a=0&c=0', 'terms=on&r=x&a=0&a=1&b=x'],
    wrong: [{ a: '0' }, { terms: false }, { b: ['y'] }, { b: true }, { r: null }, { c: true }],
  },
  selects: {
    html: `<select name="a" required><option value=""><option>x<option disabled>y</select>
      <select name="b"><option value=""><option>x</select><select name="open"></select>
      <select name="c" multiple><option>x<option>y</select>`,
    posts: ['a=x', 'a=x&b=x&c=x&c=y&open=z'],
    wrong: [{ a: '' }, { a: 'y' }, { b: null }, { c: 'x' }, { open: 1 }],
  },
  choices: {
    html: `${PLAN}<wf-choice name="tags" multiple options='["a", 2]'></wf-choice>
      <wf-choice name="city" src="/cities" required></wf-choice>
      <wf-choice name="own"><input type="radio" value="x"></wf-choice>
      <wf-choice name="gone" required><wf-option show-if="plan == 'team'">x</wf-option></wf-choice>
      <wf-choice name="list" appearance="select" required>
        <wf-option value="">Choose</wf-option>${options('x')}</wf-choice>`,
    posts: ['plan=solo&city=Oslo&list=x', 'plan=team&city=a&tags=2&own=x&gone=x&list=x'],
    wrong: [
      { plan: null },
      { plan: 'x' },
      { tags: [2] },
      { city: null },
      { own: 'y' },
      { list: '' },
    ],
  },
  conditions: {
    html: `<input name="sure"><wf-group show-if="sure"><input name="a.x"><input name="a.y"></wf-group>
      <wf-input name="b" disabled-if="sure"></wf-input><input name="off" disabled>
      <fieldset disabled><wf-rating name="stars"></wf-rating></fieldset>
      <wf-choice name="c"><wf-option>x<input slot="details" name="d"></wf-option></wf-choice>`,
    posts: ['', 'sure=1&c=x'],
    wrong: [{ sure: undefined }, { a: { x: '' } }, { off: '' }, { stars: null }],
  },
  steps: {
    page: `<wf-workflow order="first skip end">
      <wf-step><input name="late"></wf-step>
      <wf-step name="end" end-if="first"><input name="last"></wf-step>
      <wf-step name="skip" optional><input name="skipped"></wf-step>
      <wf-step hidden><input name="never"></wf-step>
      <wf-step name="first"><input name="first"></wf-step></wf-workflow><input name="outside">`,
    posts: ['first=1', 'skipped=a'],
    wrong: [{ first: undefined }, { last: undefined }, { never: '' }, { outside: '' }],
  },
  branches: {
    html: `${PLAN}<input name="age" type="number" step="any">
      <wf-input name="a" show-if="plan == 'solo'"></wf-input>
      <wf-input name="a" type="number" show-if="plan != 'solo' and age"></wf-input>
      <wf-input name="b" show-if="age < 18"></wf-input><wf-input name="b" show-if="age >= 18"></wf-input>
      <wf-input name="c" show-if="age < 18"></wf-input><wf-input name="c" show-if="age > 17"></wf-input>
      <wf-input name="e" show-if="age == '1'"></wf-input><wf-input name="e" show-if="age == '1.0'"></wf-input>
      <wf-choice name="m" multiple show-if="age">${options('x')}</wf-choice>
      <wf-input name="m" show-if="not age"></wf-input>
      <wf-input name="f" type="number" show-if="plan in ['solo']"></wf-input>
      <wf-rating name="f" show-if="plan in ['team']"></wf-rating>
      <wf-choice name="pay"><wf-option>x<input slot="details" name="d"></wf-option>
        <wf-option>y<input slot="details" name="d"></wf-option></wf-choice>
      <wf-input name="o" show-if="age < 5 or age > 65"></wf-input><wf-input name="o" show-if="age == 30"></wf-input>
      <wf-input name="g" type="number" step="any" show-if="age"></wf-input><input name="g">`,
    posts: ['plan=solo&pay=x', 'plan=team&age=17.5&a=1&pay=y', 'plan=team&age=1&m=x'],
    wrong: [
      { a: [''] },
      { b: [''] },
      { d: [''] },
      { o: [''] },
      { m: 1 },
      { f: '' },
      { g: undefined },
    ],
  },
  nesting: {
    html: `<input name="a[b].c"><input name="list[]"><input name="twice"><input name="twice">
      <input name="p[0][x]"><input name="p[1][x]"><input name="holes[2]"><input name="id[20000]">
      <input name="rails[][x]"><input name="rails[][x]"><input name="both"><input name="both.x">`,
    posts: [''],
    wrong: [
      { a: { b: {} } },
      { list: '' },
      { twice: '' },
      { p: [undefined] },
      { rails: { x: '' } },
    ],
  },
  rows: {
    html: `<wf-repeat name="a"><template><input name="x[y]"><wf-repeat name="in" name-style="dot" min="0">
        <template><wf-input name="n" type="number" show-if="x.y"></wf-input></template>
      </wf-repeat></template></wf-repeat>
      <wf-repeat name="form" name-style="django"><template>
        <input name="form-__prefix__-sku"></template></wf-repeat>
      <input type="hidden" name="b[0][id]" value="7">
      <wf-repeat name="b" min="0"><template><input name="x"></template></wf-repeat>`,
    posts: ['a[0][x][y]=1&a[0][in][0].n=2&form-0-sku=a&b[0][id]=7&b[1][x]=a'],
    wrong: [{ a: [{ x: { y: '' } }] }, { form: [{}] }, { form: { sku: '' } }, { b: [{ x: 1 }] }],
  },
  questions: {
    html: `<wf-rating name="r" required></wf-rating><wf-rating name="wide" min="0" max="100"></wf-rating>
      <wf-rating name="live" live-max="{r * 2}"></wf-rating>
      <wf-ranking name="k">${options('x', 'y')}</wf-ranking>
      <wf-matrix name="m"><wf-row name="a" required></wf-row><wf-row name="b"></wf-row>
        <wf-row name="c" show-if="r > 4"></wf-row>${options('x', 'y')}</wf-matrix>
      <wf-matrix name="n" multiple><wf-row name="0"></wf-row>${options('x')}</wf-matrix>
      <wf-matrix name="o" required><wf-row name="a"></wf-row>
        <wf-option show-if="r > 9">x</wf-option></wf-matrix>`,
    posts: ['r=1&m[a]=x', 'r=5&wide=77&live=9&k[]=y&k[]=x&m[a]=y&m[c]=x&n[0][]=x'],
    wrong: [{ r: 6 }, { r: null }, { k: ['z'] }, { m: { a: null, b: null } }, { n: { 0: 'x' } }],
  },
  files: {
    html: `<input type="file" name="a"><wf-file name="b" required></wf-file>
      <wf-file name="c" multiple></wf-file><wf-file name="id" upload="/up"></wf-file>
      <wf-file name="ids" upload="/up" multiple></wf-file><sl-input name="kit"></sl-input>`,
    posts: [formWith(['b', file]), formWith(...[...'abc'].map((it) => [it, file]), ['ids', '1'])],
    wrong: [{ a: 'a.txt' }, { b: null }, { c: null }, { id: file }, { ids: [1] }],
  },
  outputs: {
    html: `${PLAN}<input name="t"><input name="n" type="number">
      <wf-input name="gone" type="number" required show-if="n"></wf-input>
      <wf-repeat name="rows" min="0"><template><input name="t" type="number">
        ${output('copy', 't')}</template></wf-repeat>
      ${output('sum', 'n + 1') + output('either', 't + 1') + output('text', "t + ' ' + n")}
      ${output('big', 'n > 1') + output('size', "if(big, 'L', 'S')") + output('same', 'plan')}
      ${output('each', 't for rows') + output('count', 'rows.length') + output('most', 'max(t, n)')}
      ${output('list', '[gone]') + output('maybe', 'gone') + output('label', 'label(plan)')}
      ${output('own', 'mine(n)') + output('fails', "not matches(t, '(')") + output('or', 'n or 0')}
      ${output('loop', 'loop > 1') + output('upper', 'upper([t])') + output('day', 'today()')}`,
    posts: ['plan=solo', 'plan=team&t=2020-01-02&rows[0][t]=', 'plan=team&t=1&n=2&gone=1'],
    wrong: [
      ...[{ sum: '' }, { text: 1 }, { big: null }, { size: 'M' }, { same: null }, { each: [''] }],
      ...[{ count: null }, { label: 1 }, { or: null }, { upper: '' }, { day: null }],
    ],
  },
  'odd names and values': {
    html: `<input name="first-name"><input name="it's &quot;\\"><input name="__proto__">
      <wf-input name="constructor" show-if="false"></wf-input><input name="größe">
      <wf-choice name="a" multiple options='["&#39;", "\\"\\\\", "\\n\\u2028*/", "\${a}\`"]'></wf-choice>`,
    posts: [formWith(...["'", '"\\', '\n\u2028*/', '${a}`'].map((value) => ['a', value]))],
    wrong: [{ 'first-name': 1 }, { a: ['"'] }],
  },
};
