import { expect, test } from 'vitest';
import { findIdPatterns, findIncludedPatterns, matchIds } from './message-ids.ts';

const messages = {
  title: '',
  'rule-1': '',
  'rule-1-title': '',
  'rule-2-title': '',
  'field.': ['alt', 'title'],
  'field.alt': '',
  'field.title': '',
};
const found = (code) => [...matchIds([...findIdPatterns(code), ...findIncludedPatterns(code)], messages)];

test.each([
  ['t(\'title\'); t("rule-1")', ['title', 'rule-1']],
  ["const it = `don't`; t(`title`)", ['title']],
  ['t(`rule-${numbers.find((n) => { return n; })}-title`)', ['rule-1-title', 'rule-2-title']],
  ["attributes('field')", ['field.', 'field.alt', 'field.title']],
  ["t('field.alt')", ['field.alt']],
  ['JSON.parse("{\\"label\\":\\"title\\"}")', ['title']],
  ['// vi18n-include: title, rule-*-title', ['title', 'rule-1-title', 'rule-2-title']],
  ['/* vi18n-include: title */ rule-1', ['title']],
  ["`${a}-${b}` + title + 'the title' + 'constructor'", []],
])('%s names %j', (code, ids) => expect(found(code)).toEqual(ids));
