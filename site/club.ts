/** Where the buttons that say "Join" lead. */
export const INVITATION = 'https://chat.example.org/invite/pigeon-post';
