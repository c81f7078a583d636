/** Replaces a string literal in built code with one that holds `data` as JSON. For what is known only after bundling. */
export function fillPlaceholder(code: string, placeholder: string, data: unknown): string {
  return code.replace(new RegExp(`["'\`]${placeholder}["'\`]`, 'g'), () => JSON.stringify(JSON.stringify(data)));
}
