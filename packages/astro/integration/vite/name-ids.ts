import type { Plugin } from 'vite';
import { callsIn } from '../../../compiler/resolve/patterns.ts';
import { findIdPatterns, findIncludedPatterns, matchIds } from '../../model/message-ids.ts';
import { packageFile } from '../../project/package-file.ts';
import type { Project } from '../../project/project.ts';
import { STYLES } from './styled-texts.ts';
import { VIRTUAL } from './virtual-modules.ts';

/** The browser's modules that may name messages, each with the ids that its comments include. */
export type ScannedModules = Map<string, string[]>;

/** Gives each of the browser's modules what the messages that it names need: their functions, or in dev a mention. */
export function nameIds(project: Project, scanned: ScannedModules): Plugin[] {
  const applyToEnvironment: Plugin['applyToEnvironment'] = ({ config }) => config.consumer === 'client';
  return [
    {
      // Comments are read first, before a compiler drops them.
      name: 'astro-vi18n:include-comments',
      enforce: 'pre',
      applyToEnvironment,
      transform(code, id) {
        const isLibrary = id.includes('/node_modules/') && !/["']astro-vi18n\//.test(code);
        if (!isLibrary && !id.startsWith('\0') && !id.startsWith(packageFile('../')) && !STYLES.test(id))
          scanned.set(id, findIncludedPatterns(code));
      },
    },
    {
      name: 'astro-vi18n:name-ids',
      enforce: 'post',
      applyToEnvironment,
      transform(code, id) {
        const included = scanned.get(id);
        const patterns = included ? [...included, ...findIdPatterns(code)] : [];
        const preamble =
          patterns.length === 0 ? '' : project.isDev ? mention(patterns) : importFunctions(patterns, project);
        // On the first line, so that no other line moves.
        return preamble ? { code: preamble + code, map: null } : undefined;
      },
    },
  ];
}

function mention(patterns: string[]): string {
  return `import { nameIds as __vi18n } from ${JSON.stringify(packageFile('./browser/named-ids.js'))};__vi18n(${JSON.stringify(patterns)});`;
}

function importFunctions(patterns: string[], { compilation: { locales } }: Project): string {
  const ids = [...matchIds(patterns, locales[0]?.catalog.messages ?? {})];
  const calls = new Set(locales.flatMap(({ catalog }) => ids.flatMap((id) => callsIn(catalog.messages[id] ?? ''))));
  return Array.from(calls, (call) => `import "${VIRTUAL}function/${call}";`).join('');
}
