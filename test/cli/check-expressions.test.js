import { cases, choice, form, input, repeat, step, when, workflow } from './findings.js';
import { GIFT, MOOD, PLAN, SEATS, TOPPINGS } from './findings.js';

const ITEMS = repeat('items', input('qty') + repeat('parts', input('weight')));
const SCORE = '<wf-rating name="score" label="Score"></wf-rating>';
const FIELDS = [PLAN, TOPPINGS, SEATS, GIFT, MOOD, ITEMS, SCORE, input('user[email]')];

/** Each condition beside the same fields. */
const conditions = (...list) => form(...FIELDS, ...list.map((condition) => when(condition)));

cases({
  'bad-expression marks the sign at fault, and gives the fix': conditions(
    "plan «bad-expression: use ==»= 'team'",
    'plan == «bad-expression: straight quote»‘team’',
    "plan == «bad-expression: Close the quote»'team",
    '1 < seats «bad-expression: two values at a time»< 5',
    '(seats > «bad-expression: ends too soon»1 ',
    '«bad-expression: without braces»{seats} > 1',
    `«bad-expression: 2000 characters»${'seats + '.repeat(300)}1`,
  ),
  'a place counts entities and line breaks in a value': conditions(
    'seats &gt; 1 &amp;&amp;\n\tplan != &quot;solo&quot; && «unknown-name»gfit',
    "user.email != '&#x1F600;😀&nope;' and «unknown-name»gfit",
  ),
  'a name in backticks is found, in braces too': form(
    input("Ada's name"),
    input('a', "live-hint=\"{`Ada's name`} and {`Ada's name`}, not {«unknown-name»`Al's name`}\""),
  ),
  'expressions in braces are read, and braces in plain attributes are text': form(
    SEATS,
    input(
      'a',
      'hint="{not so}" live-hint="For {seats}, ${«unknown-name»seets} or {1 «bad-expression»+}"',
    ),
    '<wf-choice name="b" label="B" src="/towns?n={«unknown-name»set}"></wf-choice>',
  ),
  'a call has to fit a built-in function, and only a slip tells of an unknown one': conditions(
    '«bad-expression: takes 1 or 2 arguments, not 0»round()',
    "«bad-expression: with no quotes»label('plan')",
    '«bad-expression: "round"»roudn(seats) + «bad-expression: "sum"»SUM(seats)',
    '«bad-expression: around a minus»seats-abs(1)',
    'tax(seats) + withVat(seats) + wage(seats) + sub(1, 2)',
  ),
  "a function that the page's script defines is the page's": `${conditions('rounds(seats) + age()')}
    <script>Wf.defineFunction('rounds', f); Wf.defineFunction('age', g);</script>`,

  'unknown-name gives the nearest name, or the likely mistake': conditions(
    '«unknown-name: "seats"»seets > 1 and seets < 9',
    '«unknown-name: "seats - 1"»seats-1 > 0',
    "plan == «unknown-name: 'team'»team",
    '«unknown-name: "props.role"»prop.role',
    '«unknown-name: "toppings.length"»toppings.lenght',
    '«unknown-name: "mood.food"»mood.fod',
    '«unknown-name: "user.email"»user[emial]',
    '«unknown-name: "qty for items"»qty > 1',
    '«unknown-name: "items.0.qty"»items[0].qyt',
    'sum(«unknown-name: "qty"»qyt for items)',
    'sum(qty for «unknown-name: No repeat»itmes)',
    'sum(qty for «unknown-name: Only a repeat»seats)',
    'gift == «unknown-name: "true"»True',
  ),
  'every way to name an answer is known': conditions(
    'user.email and user[email] and user and user.email.length',
    'items.length and items[0].qty and items[1].parts[0].weight',
    'sum(weight * qty * seats for parts for items) and sum(mood) and mood[food]',
    'toppings[0] and props.anything.at.all and label(plan)',
  ),
  'a row sees its own names, and those around it': form(
    SEATS,
    repeat('rooms', input('beds') + repeat('guests', input('age') + when('age + beds + seats'))),
    repeat('form', input('form-__prefix__-sku') + when('sku and «unknown-name»beds')),
    input('drawn[0][qty]') + input('listed[][qty]'),
    when('sum(qty for drawn) + listed[3].qty'),
  ),
  "bare, wrapped and other kits' controls have names, as outputs do": form(
    '<label>A <input name="a"></label><sl-switch name="b">B</sl-switch>',
    '<wf-input><label>C <select name="c"></select></label></wf-input>',
    '<wf-output name="d" expression="1"></wf-output><button name="e">E</button>',
    when('a and b and c and d and «unknown-name»e'),
  ),
  'workflows side by side have their own names, and one inside another shares them': [
    form(SEATS) + form(when('«unknown-name»seats')),
    form(SEATS, form(GIFT, when('seats')), when('gift')),
  ],
  "an output's for says whose names it reads": `<wf-workflow id="order">${step(SEATS)}</wf-workflow>
    <wf-output for="order" expression="seats + «unknown-name»gift"></wf-output>
    <wf-output for="«unknown-name: "order"»ordr" expression="gift"></wf-output>
    <wf-output for="elsewhere" expression="gift"></wf-output>`,
  'order and current name steps': `<wf-workflow order="pay «unknown-name: "ship"»shpi step-3" current="«unknown-name»pa">
    ${step('', 'name="ship"')}${step('', 'name="pay"')}${step('')}</wf-workflow>`,
  'a name is not unknown where fields may come from elsewhere': [
    step(when('seats')),
    form('<address-fields></address-fields>', when('city')),
    form('<div hx-get="/more"></div>', when('city')),
    `${form('<div id="more"></div>', when('city'))}<script src="app.js"></script>`,
    `${form(when('city'))}<template>${input('city')}</template>`,
    `${form(when('city'))}<script>workflow.steps = STEPS;</script>`,
    `${form(when('city or «unknown-name»town'))}<script>step.append(field('city'));</script>`,
    `${form('<div id="more"></div>', when('«unknown-name»city'))}<script src="/dist/wf.js"></script>`,
  ],

  'unknown-option finds a value that no option has, in each kind of comparison': conditions(
    `plan == «unknown-option: "team"»'taem'`,
    `«unknown-option: "team"»'Team' != plan`,
    `plan in ['solo', «unknown-option: Use 'solo' or 'team'»'enterprise']`,
    "«unknown-option»'hamm' not in toppings",
    "toppings == ['ham', «unknown-option»'jam']",
    "toppings[0] == «unknown-option»'jam'",
    'mood.food == «unknown-option»3',
    'score == «unknown-option»6',
    "gift == «unknown-option: is a checkbox»'yes'",
  ),
  'blanks, numbers, pieces and labels are no unknown options': conditions(
    "plan == '' or plan == null or plan != false or 'ea' in plan or label(plan) == 'Words'",
    "mood.food == 1 or score == '5' or gift == true or gift == 1 or gift == 'true'",
  ),
  'options come from text, labels, JSON, radios, selects and other branches': form(
    '<wf-choice name="a" label="A" options=\'["x", {"value": 7}]\'><wf-option> Red\n wine </wf-option><wf-option label="Tea">Hot</wf-option></wf-choice>',
    '<label><input type="radio" name="b" value="y">Y</label><label><input type="radio" name="b">On</label>',
    '<label>C <select name="c"><option value="">-<optgroup><option>z</optgroup></select></label>',
    GIFT + when('gift', choice('d', ['p'])) + when('not gift', choice('d', ['q'])),
    when("a in ['x', 7, 'Red wine', 'Tea', «unknown-option»'Hot']"),
    when("b in ['y', 'on', «unknown-option»'n'] or c in ['z', «unknown-option»'n']"),
    when("d in ['p', 'q', «unknown-option»'r']"),
  ),
  'options from src or a script are not known': [
    form(choice('a', ['x'], 'src="/list"'), choice('b', []), when("a == 'y' or b == 'y'")),
    form('<label>A <select name="a"><option value="">-</select></label>', when("a == 'y'")),
    `${form(choice('a', ['x'], 'id="city"'), when("a == 'y'"))}<script>city.options = LIST</script>`,
  ],
  "a choice's default has to be an option": form(
    choice('a', ['x'], 'value="«unknown-option»y"'),
    choice('b', ['x', 'y'], `multiple value='["x", "y"]'`),
    choice('c', ['x'], 'value=""'),
  ),

  'list-comparison gives the expression to write': conditions(
    `«list-comparison: 'ham' in toppings»toppings == 'ham'`,
    `'ham' != «list-comparison: 'ham' not in toppings»toppings`,
    '«list-comparison: plan in toppings»toppings == plan',
    "«list-comparison: plan in […]»plan == ['solo', 'team']",
    '«list-comparison: items.length == 2»items == 2',
    "toppings == ['egg', 'ham'] or toppings == [] or toppings != '' or toppings.length == 1",
  ),
  'checkboxes of one name are a list, and one with a twin is not': form(
    '<label><input type="checkbox" name="a" value="x">X</label><label><input type="checkbox" name="a" value="y">Y</label>',
    '<input type="hidden" name="b" value="0"><label><input type="checkbox" name="b" value="1">B</label>',
    input('c[]'),
    when("«list-comparison»a == 'x' or b == 1 or «list-comparison»c == 'x'"),
  ),

  'never-true finds a contradiction': conditions(
    `«never-true: "or"»plan == 'solo' and plan == 'team'`,
    '«never-true»seats > 5 and seats < 3',
    '«never-true»gift and not gift',
    "«never-true»plan and plan != 'solo' and plan != 'team'",
    '«never-true»age(user.email) < 18 and age(user.email) >= 18',
    "«never-true»user.email > '2030-01-01' and user.email < '2020-01-01'",
    "«never-true»'ham' in toppings and 'ham' not in toppings",
    '«never-true»score > 5',
    "«never-true: no quotes»'plan' == 'team'",
  ),
  'a condition that can only just hold passes': conditions(
    'seats > 1 and seats < 2',
    'seats >= -3 and seats <= -3',
    'not (seats < 5) and not (seats >= 5)',
    "plan != 'solo' and plan != 'team'",
    "'ham' in toppings and 'egg' in toppings",
    "seats == '10' and seats == '10.0'",
    "user.email == 2 and user.email != '2'",
    "user.email > 10 and user.email < 'a'",
    'items[0].qty == 1 and items[1].qty == 2',
    "user.email > '09:00' and user.email < '09:01'",
    'any(qty > 5 for items) and any(qty < 3 for items)',
  ),
  'never-true follows the conditions that lead to an element, and tells of each fault once': [
    form(
      PLAN,
      when("plan == 'solo'", when("«never-true: leads here»plan == 'team'", when('plan'))),
    ),
    form(PLAN, when("plan == 'solo'", input('a', `required-if="«never-true»plan == 'team'"`))),
    workflow(
      step(PLAN, `end-if="plan == 'solo'"`),
      step('', `show-if="«never-true»plan == 'solo'"`),
    ),
    form(`<wf-choice name="pay" label="Pay"><wf-option>Cash</wf-option><wf-option>Card
      <div slot="details">${when("«never-true»pay == 'Cash'")}${when("pay == 'Card'")}</div>
    </wf-option></wf-choice>`),
  ],
  "a number's limits hold only after its step": workflow(
    step(input('n', 'type="number" max="50"') + when('n > 50')),
    step(when('«never-true: min or max»n > 50') + when('n >= 50') + when('not (n <= 50)')),
  ),

  "later-answer finds a step's condition on a later step": [
    workflow(step('', 'show-if="«later-answer: "last"»seats"'), step(SEATS, 'name="last"')),
    workflow(when('«later-answer»seats', step('') + step('')), step(SEATS)),
    `<wf-workflow order="b">${step(SEATS)}${step('', 'name="b" show-if="«later-answer»seats"')}</wf-workflow>`,
  ],
  'an answer is not later if it is given, asked earlier too, or in reach': [
    `<wf-workflow order="b">${step('', 'show-if="seats"')}${step(SEATS, 'name="b"')}</wf-workflow>`,
    `<wf-workflow navigation="free">${step('', 'show-if="seats"')}${step(SEATS)}</wf-workflow>`,
    workflow(step('', 'show-if="id"'), step('<input type="hidden" name="id" value="1">')),
    workflow(
      step(GIFT + when('gift', SEATS)),
      step('', 'show-if="seats"'),
      step(when('!gift', SEATS)),
    ),
  ],

  'circle names the fields in it, once': [
    form(input('a', 'show-if="«circle: a → b → a»b"'), input('b', 'disabled-if="a"')),
    form(when('«circle»seats', SEATS)),
    workflow(step(SEATS, 'name="s" show-if="«circle: step "s"»seats"')),
    form('<wf-output name="a" expression="«circle»b"></wf-output>', input('b', 'live-value="{a}"')),
    form(
      '<wf-ranking name="r" label="R"><wf-option show-if="«circle»r[0]">A</wf-option></wf-ranking>',
    ),
    workflow(
      step('<wf-output name="t" expression="seats"></wf-output>', 'end-if="«circle»t"'),
      step(SEATS),
    ),
  ],
  'a field may read itself in a check, a label or an ending, and a row its neighbour': workflow(
    step(input('a', 'valid-if="a > 1" required-if="b" live-label="{a}"'), 'end-if="a == 2"'),
    step(input('b', 'required-if="a"') + MOOD.replace('"room"', '"room" show-if="mood.food"')),
    step(repeat('rows', input('n', 'show-if="rows.length > 1"'))),
  ),
});
