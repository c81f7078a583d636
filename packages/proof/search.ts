// Two searches for the moves behind a fault: a quick one that renders a page again, and a slow one that builds again.
import type { Candidate } from '../extract/extract.ts';
import type { Probed } from './build.ts';
import { comparePages, withoutNoise } from './compare.ts';
import { type Fault, toFault, toPage } from './faults.ts';
import { plainId, probeId } from './probe.ts';
import type { Suspects } from './suspects.ts';

/**
 * The texts whose probes harm a page, each with its fault. It halves the set of probes until one is left, which takes
 * about twenty renderings for one text in a thousand. It misses a text that the site read before the page was rendered,
 * as in `getStaticPaths`.
 * @param innocent Texts that stay plain throughout, such as those that have been found on other pages.
 */
export async function searchPage(
  probed: Probed,
  path: string,
  suspects: Candidate[],
  innocent: Candidate[],
): Promise<Map<Candidate, Fault>> {
  const found = new Map<Candidate, Fault>();
  const render = (probes: Candidate[]): ReturnType<Probed['render']> => {
    const isProbe = new Set(probes);
    const plain = [...suspects, ...innocent].filter((it) => !isProbe.has(it));
    return probed.render(path, Object.fromEntries(plain.map(({ number }) => [probeId(number), plainId(number)])));
  };
  const [plain, again] = [toPage(await render([]), probed.assets), toPage(await render([]), probed.assets)];
  if (!plain || !again) return found;
  const noise = comparePages(plain, again, 'same');

  const search = async (probes: Candidate[]): Promise<void> => {
    const output = await render(probes);
    const page = toPage(output, probed.assets);
    const [difference] = page ? withoutNoise(comparePages(plain, page, 'text-only'), noise) : [];
    const fault = output.format === 'crash' ? toFault(path, output.crash) : difference && { ...difference, path };
    if (!fault) return;
    if (probes.length === 1) found.set(probes[0] as Candidate, fault);
    else for (const half of [probes.slice(0, probes.length >> 1), probes.slice(probes.length >> 1)]) await search(half);
  };
  if (suspects.length > 0) await search(suspects);
  return found;
}

/**
 * A group of moves that causes a fault. It looks for the fewest suspects, from the start of their list, without which
 * the fault is gone; the last of those is a cause. It gives nothing if the fault stays even with every move put back.
 */
export async function searchBuilds(
  { likely, others }: Suspects,
  isGoneWithout: (moves: Candidate[]) => Promise<boolean>,
): Promise<Candidate[] | undefined> {
  const groups = [...likely, ...others];
  let [tooFew, enough] = [0, groups.length + 1];
  while (enough - tooFew > 1) {
    // Among the likely ones it tries 1, 2, 4 and so on, since the first is most often right. Then it tries all at once,
    // since the fault may be no move's.
    const guess = tooFew < likely.length ? Math.min(Math.max(1, tooFew * 2), likely.length) : groups.length;
    const count = enough > groups.length ? guess : (tooFew + enough) >> 1;
    if (await isGoneWithout(groups.slice(0, count).flat())) enough = count;
    else tooFew = count;
  }
  return groups[enough - 1];
}
