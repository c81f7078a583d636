import type { Project } from '../../astro/project/project.ts';
import { TrialSite } from './trial-site.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Does some work that makes copies of a site, and removes those when it ends or is interrupted. */
export async function withTrialSites<Result>(
  project: Project,
  configFile: string,
  work: (copy: () => TrialSite) => Promise<Result>,
): Promise<Result> {
  const sites: TrialSite[] = [];
  const cleanUp = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    for (const site of sites) site.remove();
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    cleanUp();
    console.error('\nStopped. These builds have changed nothing in the project.');
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);

  try {
    return await work(() => sites[sites.push(new TrialSite(project, configFile)) - 1] as TrialSite);
  } finally {
    await Promise.all(sites.map((site) => site.release()));
    cleanUp();
  }
}
