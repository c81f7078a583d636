/** Past these, a catalog is refused. Below them, time and memory grow linearly. */
export const LIMITS = {
  fileBytes: 16 * 1024 * 1024,
  depth: 64,
  messageCharacters: 1_000_000,
  /** References are expanded, so many small messages could otherwise each copy one huge one. */
  referencedCharacters: 64_000_000,
};
