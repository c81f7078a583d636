import { Message, useMessages } from 'astro-vi18n/react';
import { type KeyboardEvent, type ReactElement, useEffect, useId, useState } from 'react';
import { findEntries } from './match.ts';
import { WordList } from './WordList.tsx';
import { readEntries } from './words.ts';
import './Search.css';

/** The glossary, narrowed as the reader types. Without JavaScript it is the whole list. */
export function Search(): ReactElement {
  const { t } = useMessages();
  const id = useId();
  const [query, setQuery] = useState('');
  const [isReady, setIsReady] = useState(false);
  useEffect(() => setIsReady(true), []);

  const found = findEntries(readEntries(t), query);

  const clearOnEscape = ({ key, nativeEvent }: KeyboardEvent): void => {
    // While an input method is composing, Escape is its own.
    if (key === 'Escape' && !nativeEvent.isComposing) setQuery('');
  };

  return (
    <>
      <search className="search">
        <label htmlFor={id}>{t('search-label')}</label>
        <p role="status">{t('search-count', { count: found.length })}</p>
        <input
          id={id}
          type="search"
          autoComplete="off"
          spellCheck={false}
          aria-describedby={`${id}-hint`}
          disabled={!isReady}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          onKeyDown={clearOnEscape}
          placeholder={t('search-field.placeholder')}
        />
        <small id={`${id}-hint`}>
          <Message id="search-hint" slots={{ key: <kbd>{t('search-hint.key')}</kbd> }} inline />
        </small>
      </search>
      {found.length > 0 ? (
        <WordList entries={found} heading="h2" />
      ) : (
        <Message id="search-empty" args={{ query }} as="div" className="search-empty" />
      )}
    </>
  );
}
