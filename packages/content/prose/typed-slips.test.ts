import { expect, test } from 'vitest';
import { findTypedSlip } from './typed-slips.ts';

test.each([
  ['Masz %d listów', 'You have {$count} letters', '"%d" is not a placeholder', 'copy {$count}'],
  ['%1$sさん', 'Hello', '"%1$s" is not a placeholder', 'remove it'],
  [`Cześć, \${name}`, 'Hello, {$name}', 'would see its $', 'copy {$name}'],
  ['10&nbsp;km', '10 km &amp; more', '"&nbsp;" is an HTML code', 'no-break space'],
  ['Raz\\nDwa', 'One\nTwo', 'not as a line break', 'press Enter'],
  ['Raz\\nDwa', 'One, two', 'not as a line break', 'write a space'],
  ['md "Tekst"', 'Text', 'starts with md', 'without md'],
  ['# Tytuł Tekst', '# Title\nText', 'would be a heading', 'press Enter'],
  ['- raz - dwa', '- one\n- two', 'Lines have been joined', 'press Enter'],
  ['[zasady] (1)', '[the rules](1)', 'breaks the link', '"](1)"'],
])('%j for %j is named', (typed, source, message, hint) =>
  expect(findTypedSlip(typed, source)).toEqual({
    message: expect.stringContaining(message),
    hint: expect.stringContaining(hint),
  }),
);

test.each([
  ['100%ig und 5%i', '100%'],
  ['%{$share} indirim', '{$share}% off'],
  [`\${$price}`, '{$price} dollars'],
  ['[чай](https://example.org/%d1%87%d0%b0%da)', '[tea](1)'],
  ['Użyj %d, &nbsp; i \\n', 'Use %d, &nbsp; and \\n'],
  ['R&D; Q&A', 'Research'],
  ['md to skrót', 'md is short'],
  ['# Tytuł\nRaz - dwa', '# Title\nOne\nTwo'],
  ['[sic] (zob. niżej)', '[sic], see below'],
])('%j for %j is no slip', (typed, source) => expect(findTypedSlip(typed, source)).toBeUndefined());
