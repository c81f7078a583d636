import { OUTPUT, type Project } from '../contenders/contender.ts';
import { vi18n } from '../contenders/vi18n.ts';
import { readText, writeFiles } from '../harness/files.ts';
import { timed } from '../harness/rounds.ts';
import { rewordFirst } from '../workload/ftl.ts';

/** Compiles cold, changes one message in a locale's file, and compiles again. The file is then put back. */
export async function editAndRecompile(project: Project, tag: string): Promise<Record<'coldMs' | 'againMs', number>> {
  const { folder } = project;
  const file = `messages/${tag}.ftl`;
  const source = readText(folder, file);
  const text = 'Just edited';
  const compile = await vi18n.importCompiler();

  const [coldMs] = await timed(() => compile(project));
  writeFiles(folder, { [file]: rewordFirst(source, text) });
  const [againMs] = await timed(() => compile(project));
  writeFiles(folder, { [file]: source });

  if (!readText(folder, `${OUTPUT}/${tag}.json`).includes(text)) throw new Error(`The edit to ${file} was missed.`);
  return { coldMs, againMs };
}
