import path from 'node:path';
import type { Plugin } from 'vite';
import { findFiles } from '../../../compiler/read/catalog-files.ts';
import { diagnose } from '../../../diagnostics/table.ts';
import { formatDiagnostic } from '../../../diagnostics/terminal.ts';
import { findStyledTexts, translateStyles } from '../../../html/localize/styles.ts';
import { collapseSpace } from '../../../html/localize/words.ts';
import * as builtIns from '../../../runtime/built-ins.ts';
import { TextMessages } from '../../model/text-messages.ts';
import type { Project } from '../../project/project.ts';

/** The ids of style sheets. */
export const STYLES = /\.(?:css|less|sass|scss|styl|pcss)(?:$|\?)/;

/** Has the `vi18n-text-` messages reach the texts of style sheets, once Vite has made plain CSS of those. */
export function styledTexts(project: Project): Plugin {
  return {
    name: 'astro-vi18n:styled-texts',
    transform: {
      filter: { id: { include: STYLES, exclude: /[?&](?:raw|url)\b/ } },
      handler(css) {
        if (!findStyledTexts(css).some(({ text }) => /\p{L}/u.test(text))) return undefined;
        const { compilation, folders, isDev } = project;
        if (isDev)
          for (const file of findFiles(folders.messages, '**/*.ftl'))
            this.addWatchFile(path.join(folders.messages, file));

        const catalogs = compilation.locales.map(({ catalog }) => ({ ...catalog, functions: builtIns }));
        const messages = catalogs[0] && new TextMessages(catalogs[0]);
        const code = translateStyles(css, (written) =>
          catalogs.flatMap((catalog): [string, string][] => {
            const warn = (id: string, text: string): void =>
              this.warn(formatDiagnostic(diagnose('unusable-text', undefined, id, catalog.tag, text)));
            const text = messages?.translate(collapseSpace(written), catalog, warn);
            // The space around a text sets it apart from the element's own.
            return text === undefined ? [] : [[catalog.tag, written.replace(written.trim(), () => text)]];
          }),
        );
        return code === css ? undefined : { code, map: null };
      },
    },
  };
}
