// Goes through every property that survey-core knows, and through hostile text in each.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseFragment } from 'parse5';
import { Serializer } from 'survey-core';
import { COSMETIC } from '../../../src/cli/import/definition/properties.ts';
import { asPattern } from '../../../src/cli/import/questions/patterns.ts';
import { wholePattern } from '../../../src/core/pattern.ts';
import { compile } from '../../../src/server/index.ts';
import { findingsIn, importDefinition } from './support.js';

const LISTS = {
  choices: ['a', 'b'],
  rows: ['r'],
  columns: [{ name: 'c' }],
  items: [{ name: 'i' }],
};
const TYPES =
  `text comment radiogroup checkbox dropdown tagbox imagepicker buttongroup ranking boolean rating
  slider matrix matrixdropdown matrixdynamic multipletext paneldynamic expression file html image panel`.split(
    /\s+/,
  );

const propertiesOf = (type) => Serializer.getProperties(type).filter((it) => it.isSerializable);

function questionOf(type) {
  const lists = propertiesOf(type).filter(({ name }) => name in LISTS && type !== 'comment');
  const question = {
    type,
    name: 'q',
    ...Object.fromEntries(lists.map(({ name }) => [name, LISTS[name]])),
  };
  return type === 'matrix' ? { ...question, columns: ['c'] } : question;
}

/** Each gives a definition in which the survey, its page or a question has the given properties. */
const PLACES = {
  survey: (own) => ({ elements: [{ type: 'text', name: 'q' }], ...own }),
  page: (own) => ({ pages: [{ elements: [{ type: 'text', name: 'q' }], ...own }] }),
  ...Object.fromEntries(
    TYPES.map((type) => [type, (own) => ({ elements: [{ ...questionOf(type), ...own }] })]),
  ),
};

test('a property at its default gets no remark', () => {
  const extra = Object.entries(PLACES).flatMap(([type, place]) => {
    const usual = propertiesOf(type).filter(({ defaultValue }) =>
      /boolean|number|string/.test(typeof defaultValue),
    );
    const { remarks } = importDefinition(
      place(Object.fromEntries(usual.map((it) => [it.name, it.defaultValue]))),
    );
    return remarks.filter(({ where }) => where !== 'q').map(({ where }) => `${type} ${where}`);
  });
  assert.deepEqual(extra, []);
});

test('each cosmetic property is one of survey-core’s', () => {
  const known = Serializer.getAllClasses().flatMap((name) => Serializer.getProperties(name));
  const names = new Set(known.flatMap(({ name, alternativeName }) => [name, alternativeName]));
  assert.deepEqual(
    [...COSMETIC].filter((name) => !names.has(name)),
    [],
  );
});

const HOSTILE = `x"'--><script>alert(1)</script><img src=x onerror=alert(1)><a href=" java\nscript:alert(1)" style="background:url(//x)">a</a><svg onload=alert(1)></svg></template></wf-step><input name=z>{{7*7}}<?php ?>\\`;

function* nodesIn({ childNodes = [], content }) {
  for (const node of content?.childNodes ?? childNodes) yield* [node, ...nodesIn(node)];
}

function assertHarmless(html) {
  for (const { tagName = '', attrs = [] } of nodesIn(parseFragment(html))) {
    assert.doesNotMatch(tagName, /^(script|svg|input|iframe|style)$/);
    for (const { name, value } of attrs) {
      assert.doesNotMatch(name, /^on/);
      if (/^(href|src|style)$/.test(name))
        assert.doesNotMatch(value.replace(/\s/g, ''), /^javascript:|^background:url/);
    }
  }
  assert.doesNotMatch(html, /<script|\{\{|<\?/);
}

test('no text in any property becomes a script, and no value of the wrong kind stops the import', () => {
  for (const value of [
    HOSTILE,
    'javascript:alert(1)',
    [HOSTILE],
    { [HOSTILE]: HOSTILE },
    -1.5,
    1e30,
    true,
    [[null]],
  ])
    for (const [type, place] of Object.entries(PLACES)) {
      const names = propertiesOf(type)
        .map(({ name }) => name)
        .filter((name) => !/^(pages|elements)$/.test(name));
      const { html } = importDefinition(
        place(Object.fromEntries(names.map((name) => [name, value]))),
      );
      assertHarmless(html);
      compile(html);
    }
});

test('hostile text stays the value that it was, in an option and in a condition', async () => {
  const value = `a'b"c\\ --> </wf-option> {{x}} &amp;`;
  const { html } = importDefinition({
    elements: [
      { type: 'radiogroup', name: 'a', choices: [{ value, text: 'One' }, 'z'] },
      { type: 'text', name: 'q', visibleIf: "{a} contains 'wf-option'" },
      {
        type: 'html',
        name: 'h',
        html: `<p class="note"><b>Bold</b> <a href="/terms">terms</a></p>${HOSTILE}`,
      },
    ],
  });
  assertHarmless(html);
  assert.match(html, /<p class="note"><b>Bold<\/b> <a href="\/terms">terms<\/a><\/p>/);
  assert.deepEqual(findingsIn(html), []);
  assert.deepEqual((await compile(html).validate({ a: value })).value, { a: value, q: '' });
});

test('a pattern takes the texts that its regular expression finds', () => {
  const regexes = [
    '^a|b$',
    '\\d{2}',
    '^[\\w-.]+\\@[a-c]{1,}$',
    '^[^(){}|/]+$',
    'a{b}]',
    '^(?=.*[!!&&])(?<x>a).$',
    '^[+-]?\\d\\-\\ $',
    '^\\$[A-c]$',
  ];
  const texts = ['a', 'ab', 'cB', 'x12', 'a-.@Ab', 'a(', 'a{b}]', 'a!', 'A&', '+1- ', '$b', 'x\nb'];
  for (const regex of regexes)
    for (const flag of regex.includes('A-c') ? [''] : ['', 'i']) {
      const pattern = wholePattern(asPattern(regex, !!flag, true));
      const found = (finder) => texts.filter((text) => finder.test(text));
      assert.deepEqual(found(pattern), found(new RegExp(regex, flag)), `/${regex}/${flag}`);
    }
});
