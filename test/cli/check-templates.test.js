// In each language, what the template decides passes, and a mistake beside it is still found.
import { test } from 'node:test';
import { assertFindings, cases, form, input, PLAN, step, when, workflow } from './findings.js';

const A = input('a');

/** `print` is an expression with the quotes and brackets that would mislead an HTML parser. */
const LANGUAGES = {
  'django.html': {
    print: '{{ order.name|default:"a > b" }}',
    branches: ['{% if n > 1 %}', '{% elif x %}', '{% endif %}'],
    loop: ['{% for x in xs %}', '{% endfor %}'],
    partials: [
      '{% include "address.html" %}',
      '<p>{{ form.city }}</p>',
      '{% block more %}{% endblock %}',
    ],
    text: '{% csrf_token %}{% trans "Hi" %}{{ form.a.errors }}<p>Dear {{ user.name }}</p>',
    comments: ['{# … #}', '{% comment %} … {% endcomment %}'],
  },
  'form.jinja': {
    print: '{{ {"a": {"b": "}}"}} | tojson }}',
    branches: ['{%- if x -%}', '{%- else -%}', '{%- endif -%}'],
    loop: ['{% for x in xs %}', '{% endfor %}'],
    partials: ['{{ address("home") }}'],
    text: '{% set n = 1 %}{{ _("Hi") }}',
    comments: ['{#-\n…\n-#}'],
  },
  'form.html.erb': {
    print: '<%= t("a", n: n > 1) %>',
    branches: ['<% if n > 1 %>', '<% else %>', '<% end %>'],
    loop: ['<% xs.each do |x| %>', '<% end -%>'],
    partials: ['<%= render "address" %>', '<%= f.text_field :city %>'],
    text: '<% n = 1 if x %><%= t(".hi") %>',
    comments: ['<%# … %>', '<% # … %>'],
  },
  'form.ejs': {
    print: '<%= xs.map((x) => "x") %>',
    branches: ['<% if (n > 1) { %>', '<% } else { %>', '<% } %>'],
    loop: ['<% xs.forEach((x) => { %>', '<% }) %>'],
    partials: ['<%- include("address") %>'],
    text: '<p><%= user.name %></p>',
    comments: ['<%# … %>', '<% /* … */ %>'],
  },
  'form.php': {
    print: '<?php echo $order->get("a"); ?>',
    branches: ['<?php if ($n > 1): ?>', '<?php else: ?>', '<?php endif; ?>'],
    loop: ['<?php foreach ($xs as $k => $x) { ?>', '<?php } ?>'],
    partials: ['<?php include "address.php"; ?>', '<?php if ($x) address_fields(); ?>'],
    text: '<?php $n = 1; ?><?= htmlspecialchars($name) ?>',
    comments: ['<?php /* … */ ?>', '<?php // … ?>'],
  },
  'form.blade.php': {
    print: '{{ old("a", $order->a) }}',
    branches: ['@if ($order->n > f(")"))\n', '\n@else\n', '\n@endif\n'],
    loop: ['\n@foreach ($xs as $k => $x)\n', '\n@endforeach\n'],
    partials: ['@include("address")', '<x-address name="home" />', '{!! $more !!}', '{{ $slot }}'],
    text: '@csrf @error("a") <div>{{ $message }}</div> @enderror <a @click="x">me@example.com</a>',
    comments: ['{{-- … --}}'],
  },
  'Form.cshtml': {
    print: '@Model.Items[0]?.ToString("a")',
    branches: ['@if (Model.N <n)\n{', '}\nelse if (a<b)\n{', '}'],
    loop: ['@foreach (var x in Get<Item>()) {', '}'],
    partials: [
      '<partial name="_Address" />',
      '@await Html.PartialAsync("A")',
      '<input asp-for="City">',
    ],
    text: '@{ var n = "}"; } @Localizer["Hi"] <p>@Model.Name, me@example.com</p>',
    comments: ['@* … *@'],
  },
  'form.hbs': {
    print: '{{t "a"}}',
    branches: ['{{#if x}}', '{{else}}', '{{/if}}'],
    loop: ['{{#each xs}}', '{{/each}}'],
    partials: ['{{> address}}', '{{{body}}}'],
    text: '<p>{{user.name}}</p>',
    comments: ['{{! … }}', '{{!-- … --}}'],
  },
  'Form.svelte': {
    print: '{n > 1 ? "a" : `}`}',
    branches: ['{#if n > 1}', '{:else}', '{/if}'],
    loop: ['{#each xs as { x } (x)}', '{/each}'],
    partials: ['<Address />', '{@render children()}', '<slot />'],
    text: '{a <b} {form.city}',
    comments: ['<!-- … -->'],
  },
};

for (const [file, language] of Object.entries(LANGUAGES)) {
  const { print, branches, loop, partials, text, comments } = language;
  const [ifSo, orElse, end] = branches;
  const finds = (...content) => assertFindings(form(...content), file);

  test(`${file}: a value that is printed is not judged, and one beside it is`, () => {
    finds(
      input(
        'a',
        `type="${print}" show-if="${print} ==" pattern="(${print}" «unknown-attribute»hnit="x"`,
      ),
      input('b', `min="${print}" max="-1" required-if="«unknown-name»nope"`),
    );
  });

  test(`${file}: branches may share a name, and a loop may add options`, () => {
    finds(ifSo, A, orElse, A, input('«duplicate-name»a'), end);
    finds(
      `<wf-choice name="a" label="A"><wf-option>x</wf-option>${loop[0]}<wf-option>${print}</wf-option>${loop[1]}</wf-choice>`,
      `${PLAN}${when("a == 'y' or plan == «unknown-option»'y'")}`,
    );
  });

  test(`${file}: a partial or a printed name may be any field, and text is none`, () => {
    for (const partial of partials) finds(partial, when('city'), when('1 «bad-expression»+'));
    finds(input(print), when('city'));
    finds(
      text,
      input(`item_${print.replace(/^@(.*)/, '@($1)')}`),
      when('item_1 or «unknown-name»city'),
    );
  });

  test(`${file}: a comment hides markup, and can turn a rule off`, () => {
    for (const comment of comments)
      finds(
        comment.replace('…', '<wf-nope>'),
        comment.replace('…', 'wf-check-disable-next unknown-name'),
        when('x') + when('«unknown-name»x'),
      );
  });
}

cases({
  'a template may write attributes': form(
    '<svg><title/></svg><wf-input {{ attrs }} «unknown-attribute»hnit="x"></wf-input>',
    '<wf-input name="a" {% if x %}label="A" min="5"{% else %}max="1"{% endif %}></wf-input>',
    `«missing-label»<wf-input name="b" {{ 'required' if x }}></wf-input>`,
    '<wf-{{ kind }} name="c" nope></wf-{{ kind }}>',
    input('d', 'type="number" min="${least}"'),
  ),
  'a tag that differs by branch leaves the nesting open': workflow(
    step(PLAN),
    `{% if x %}<wf-step label="A" show-if="a">{% else %}<wf-step label="B">{% endif %}</wf-step>`,
    step(A + when("plan == «unknown-option»'y'")),
  ),
  'branches that are never in one page make no circle': form(
    `{% if x %}${input('a', 'show-if="b"')}${input('b')}`,
    `{% else %}${A}${input('b', 'show-if="a"')}{% endif %}`,
  ),
  'a template may decide on the form, its order and its labels': [
    `<form method="post" {% if x %}enctype="multipart/form-data"{% endif %}>${form(input('a', 'type="file"'))}</form>`,
    `<wf-workflow order="{{ order }}">${step('', 'show-if="a"')}${step(A)}</wf-workflow>`,
    form('<wf-input>{{ form.a.label_tag }}{{ form.a }}</wf-input>'),
  ],
  'what only looks like a template is left alone': `<style>@media print{#a{top:0}}</style>
    <script>if (a) {{ b = '{%' }</script>
    ${form(input('a', `value='{"a":{"b":1}}' pattern="\\d{3}"`), when('«unknown-name»b'))}{# #}`,
  "Alpine's templates and bindings are the page's to decide": form(
    `<template x-if="a">${A}</template><template x-if="!a">${A}</template>`,
    '<wf-choice name="b" :label="label"><template x-for="x in xs"><wf-option :value="x" x-text="x"></wf-option></template></wf-choice>',
    when("b == 'y' or «unknown-name»c"),
  ),
  'an Angular template is known by its bindings': form(
    '<wf-input name="a" [label]="label" ngDefaultControl [(ngModel)]="a" #a />',
    `@if (n > 1) { ${input('b')} } @else { ${input('b')} }`,
    `${input('c', '*ngIf="x"')}${input('c', '*ngIf="!x"')}${when('«unknown-name»d')}`,
  ),
});

cases(
  {
    'Vue closes its own tags, binds attributes and sets properties': `<template>${form(
      '<wf-input name="a" :label="a > b ? `x` : y" showIf="«unknown-name»nope" @input="f" v-model="a" />',
      '<wf-input v-if="x" name="b" label="B" /><wf-input v-else name="b" label="B" «unknown-attribute»hnit />',
      '<wf-choice name="c" label="C" :options="list" /><textarea hidden /><p>{{ a <b ? "<wf-nope>" : 1 }}</p>',
      when("c == 'x' and «unknown-name»d"),
    )}</template>`,
    "Vue's components and spread attributes may be anything": [
      form('<Input /><Select><Option /></Select>', when('city'), when('1 «bad-expression»+')),
      form('<wf-input v-bind="field" />', when('city')),
      form(
        '<label>A <select name="a"><option>x</option><More /></select></label>',
        when("a == 'y'"),
      ),
      `<Form>${form(input('a', 'type="file"'), '«missing-label»<wf-date name="b" />')}</Form>`,
    ],
  },
  'Form.vue',
);

cases(
  {
    'a switch has branches': form(
      `<?php switch ($n): case 1: ?>${A}<?php break; case 2: ?>${A}<?php endswitch ?>`,
      when('«unknown-name»b'),
    ),
  },
  'form.php',
);

cases(
  {
    'Svelte has shorthand, spread and unquoted bindings': form(
      '<wf-input {name} {label} oninput={(e) => f(e)} class:big use:mask/>',
      '<wf-input {...field} «unknown-attribute»hnit />',
      '«missing-label»<wf-input name="a" {value} live-hint="{a b}" pattern="\\d{3}" />',
    ),
  },
  'Form.svelte',
);

cases(
  {
    'Razor leaves a self-closed tag as it is, and may write attributes': form(
      '«self-closed»<wf-input name="a" label="A" required="@Model.Must" />',
      '<wf-input name="b" @(Model.N > 1 ? "label=B" : "") @if (x) { <text>required</text> }></wf-input>',
      `@switch (x) { case 1: ${input('c')} break; default: ${input('c')} break; }`,
    ),
  },
  'Form.cshtml',
);
