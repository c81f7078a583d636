import { count, list, quote } from '../wording.ts';

/** What `fill` finds. */
export const FILL_PROBLEMS = {
  'engine-failed': (what: string, said: string, fix: string) => ({
    message: `The command of --with ${what}.${said && ` It said:\n${said}`}`,
    hint: `${fix} What was drafted until then is saved, and the next run goes on from there.`,
  }),
  'not-drafted': (text: string, tag: string, reason: string) => ({
    message: `${quote(text)} has no draft in ${tag}. ${reason}`,
    hint: 'translate it yourself, or run fill again with another engine.',
  }),
  'work-in-the-way': (text: string) => ({
    severity: 'warning' as const,
    message: `This file gets no drafts, because that would remove a person's translation whose source is gone: ${quote(text)}`,
    hint: 'delete that translation, or move it to the paragraph that it now belongs to, and run fill again.',
  }),
  'doubtful-values': (tag: string, values: string[]) => ({
    severity: 'notice' as const,
    message: `This file has ${count(values.length, 'value')} that may be a name or a setting, and so got no draft in ${tag}: ${list(values.map(quote))}.`,
    hint: 'if readers should get such a value translated, do that in the translated file or in a PO file.',
  }),
};
