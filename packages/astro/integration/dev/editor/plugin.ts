import type { AstroConfig } from 'astro';
import type { Plugin } from 'vite';
import { EDITOR_URL } from '../../../model/editor.ts';
import type { Settings } from '../../../project/options.ts';
import type { Project } from '../../../project/project.ts';
import type { Endpoint } from './endpoint.ts';

/** Answers the editor in the dev toolbar. None of its code is loaded until that first asks. */
export function editorPlugin(project: Project, settings: Settings, config: AstroConfig): Plugin {
  return {
    name: 'astro-vi18n:editor',
    apply: 'serve',
    configureServer(server) {
      let endpoint: Promise<Endpoint> | undefined;
      // The next request then reads the collections and their schemas anew.
      server.watcher.on('all', (_, file) => {
        if (/\bcontent[./\\]config\.\w+$/.test(file)) endpoint = undefined;
      });
      server.middlewares.use(EDITOR_URL, (request, response, next) => {
        endpoint ??= import('./endpoint.ts').then((it) => it.createEndpoint(project, settings, config));
        endpoint.then((answer) => answer(request, response)).catch(next);
      });
    },
  };
}
