import type { ReactElement } from 'react';
import type { Entry } from './words.ts';
import './WordList.css';

interface Props {
  entries: Entry[];
  heading: 'h2' | 'h3';
}

/** Words of the glossary, as index cards. */
export function WordList({ entries, heading: Heading }: Props): ReactElement {
  return (
    <ul className="words">
      {entries.map(({ key, tag, language, original, reading, meaning }) => (
        <li key={key}>
          <Heading>
            <bdi lang={tag}>{original}</bdi>
          </Heading>
          <p className="word-origin">
            <b>{language}</b> {reading !== original && <span>{reading}</span>}
          </p>
          <p>{meaning}</p>
        </li>
      ))}
    </ul>
  );
}
