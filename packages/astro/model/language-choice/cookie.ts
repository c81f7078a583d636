/** Where the language picker keeps the reader's choice: a cookie, since both scripts and servers can read one. */
export const LOCALE_COOKIE = 'vi18n-locale';
