import { EDITOR_URL, type EditRequest, type Listing, type ListRequest, type Verdict } from '../../model/editor.ts';

/** Asks the dev server. If that refuses, fails or is gone, the answer has only `problems`. */
export async function ask<Request extends ListRequest | EditRequest>(
  request: Request,
): Promise<Partial<Request extends ListRequest ? Listing : Verdict> & Pick<Verdict, 'problems'>>;
export async function ask(request: ListRequest | EditRequest): Promise<Pick<Verdict, 'problems'>> {
  try {
    const response = await fetch(EDITOR_URL, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      // Under a page's own policy of `no-referrer`, a browser may hide the origin that the server asks for.
      referrerPolicy: 'same-origin',
      body: JSON.stringify(request),
    });
    return await response.json();
  } catch {
    const hint = 'see that it is running, and try again. What you have typed is kept.';
    return { problems: [{ severity: 'error', message: 'The dev server does not answer.', hint }] };
  }
}
