import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isSlow } from '../../src/cli/check/patterns/is-slow.js';

const lines = ({ raw }) => raw[0].trim().split('\n');

const SLOW = lines`
(a+)+
(a*)*b
(a|a)*
(a|aa)+
(\w|\d)+
(\w+\s?)*
([a-z]+-?)+
(.*,)*x
(x+x+)+y
(\d{1,3})+
(\d+,?){1,50}
(.*a){12}
(a?b?)*
(\s*,\s*)+
(?<word>\p{L}+ ?)+?
(?=(a+)+b).*
([\u0400-\u04ff]+ ?)+
([\u0590-\u05ff]+ ?)+
([a-zA-Z0-9]+[._\-]?)*@x
(([a-z])+.)+[A-Z]([a-z])+
`;

const QUICK = lines`
[a-z]+(-[a-z]+)*
(\d{3}-)+\d{4}
(\d{2})+
(ab|ac)*
(a|ab)*c
\w+( \w+)*
([a-z]+\.)+[a-z]{2,}
([a-z0-9]([a-z0-9\-]{0,61}[a-z0-9])?\.)+[a-z]{2,63}
(\d{1,3}\.){3}\d{1,3}
\d{1,3}(,\d{3})*(\.\d+)?
(\d[ \-]?){13,19}
([0-9a-f]{1,4}:){7}[0-9a-f]{1,4}
(?=.*\d)(?=.*[a-z]).{8,}
([a-z]+(,|$))+
(\b\w+\b\s*)+
\s*\w+(\s*,\s*\w+)*\s*
"([^"\\]|\\.)*"
(.|\s)*
[\(a+\)+]+\(a+\)+
(\p{Lu}\p{Ll}+ ?)+
(\w+\s?){1,3}
((a{1000}){1000}){1000}
((){1000000}){1000000}
`;

test('a loop that can match one text in two ways is slow', () => {
  assert.deepEqual(
    SLOW.filter((pattern) => !isSlow(pattern)),
    [],
  );
});

test('ordinary patterns are not, and huge ones are left alone', () => {
  assert.deepEqual(QUICK.filter(isSlow), []);
});
