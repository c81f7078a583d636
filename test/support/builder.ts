// A process that builds one site after another, as its parent names them. All but the first are spared the start of Astro.
import { build } from 'astro';

process.on('message', async (root) => {
  process.chdir(root);
  const isBuilt = await build({ root }).then(
    () => true,
    () => false,
  );
  // On each stream, so that the parent knows when it has all of the output.
  for (const stream of [process.stdout, process.stderr]) stream.write(`\0${isBuilt}\0`);
});
