import { createRequire } from 'node:module';
import type { NodeOf } from './tree.ts';

/** Why some code cannot be read, and at which offset of its file. */
export class SyntaxFault extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message.replace(/\.?(?: \(\d+:\d+\))?(?:\n.*)?$/s, ''));
    this.offset = offset;
  }
}

const require = createRequire(import.meta.url);

/** Parses JavaScript or TypeScript that stands at the offset `start` of its file. It throws a `SyntaxFault`. */
export function parseScript(code: string, { start = 0, hasJsx = false }): NodeOf<'Program'> {
  const { parse } = require('@babel/parser') as typeof import('@babel/parser');
  try {
    const { program } = parse(code, {
      sourceType: 'module',
      plugins: ['estree', 'typescript', 'decorators', ...(hasJsx ? (['jsx'] as const) : [])],
      startIndex: start,
      attachComment: false,
      createImportExpressions: true,
      createParenthesizedExpressions: true,
    });
    return program as unknown as NodeOf<'Program'>;
  } catch (error) {
    const { message, pos = start } = error as Error & { pos?: number };
    throw new SyntaxFault(message, pos);
  }
}
