/** Where the buttons that say "Join" lead. */
export const INVITATION = 'https://example.com/invite/pigeon-post';
