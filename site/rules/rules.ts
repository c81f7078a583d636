/** The rules, in order. Each names a message, `rule-<name>`; its place here gives its number and its id. */
export const RULES = ['kindness', 'corrections', 'effort', 'dialects', 'privacy', 'junk', 'help'] as const;

/** The name of a rule. */
export type RuleName = (typeof RULES)[number];

/** Each rule's number. Messages take these as arguments, so their cross-references follow a change of order. */
export const NUMBERS = Object.fromEntries(RULES.map((name, index) => [name, index + 1])) as Record<RuleName, number>;

/** When the rules last changed. */
export const REVISED: Date = new Date('2026-03-14');

/** The id of a rule's section, which is the same in every language. */
export function anchorOf(name: RuleName): string {
  return `rule-${NUMBERS[name]}`;
}
