/** The messages that come from one file of code. */
interface Group {
  file: string;
  /** Each one with its comment, as Fluent. */
  messages: string[];
}

/** A catalog with messages added: each group's at the end of the group that it has already, or else in a new one. */
export function addGroups(catalog: string, groups: Group[]): string {
  const sections = catalog === '' ? [] : catalog.split(/(?<=\n\n)(?=## )/);
  const indexes = new Map(sections.map((it, index) => [/^## (.*)/.exec(it)?.[1], index]));
  const added: string[] = [];
  for (const { file, messages } of groups.filter((it) => it.messages.length > 0)) {
    const index = indexes.get(file);
    const text = `${messages.join('\n')}\n`;
    if (index === undefined) added.push(`## ${file}\n\n${text}`);
    else
      sections[index] = (sections[index] as string).replace(
        /\n?(\n*)$/,
        (_, rest) => `\n${endsInComment(sections[index] as string) ? '\n' : ''}${text}${rest}`,
      );
  }
  const kept = sections.join('');
  const gap = kept === '' || kept.endsWith('\n\n') ? '' : kept.endsWith('\n') ? '\n' : '\n\n';
  return added.length > 0 ? kept + gap + added.join('\n') : kept;
}

/** A message directly below a comment would take it for its own. */
function endsInComment(section: string): boolean {
  return /(?:^|\n)#.*$/.test(section.trimEnd());
}
