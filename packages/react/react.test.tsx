import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { compileTexts } from '../../test/support/catalogs.ts';
import { LocaleOnly, LocaleProvider, Message, useAttributes, useHref, useLocalize, useMessages } from './index.ts';

const { catalogs } = compileTexts({
  en: `title = "Title"
admin-title = "Admin { $name }"
help = md "Press <key>, or [ask](external.new:https://example.com/)"
only-english = md
    "a"
    "- b"
photo =
    .alt = "Photo of { $name }"
    .aria-label = "Photo"`,
  es: 'title = "Título"\nphoto =\n  .alt = "Foto de { $name }"',
  'es-MX': '',
  ar: 'title = "عنوان"',
});

const render = (children, locale = 'en') =>
  renderToStaticMarkup(
    <LocaleProvider catalogs={catalogs} locale={locale}>
      {children}
    </LocaleProvider>,
  );
const Show = ({ read }) => read();
const hook = (read, locale) => render(<Show read={read} />, locale);

describe('<Message>', () => {
  test("takes elements for slots, and the caller's component for links", () => {
    const Link = ({ href, target, children }) => <b title={`${href} ${target}`}>{children}</b>;
    expect(render(<Message id="help" slots={{ key: <kbd>F1</kbd> }} link={Link} />)).toBe(
      '<p>Press <kbd>F1</kbd>, or <b title="https://example.com/ _blank">ask</b></p>',
    );
  });

  test('has no wrapper unless it is given one, which takes the other props', () => {
    expect(render(<Message id="title" />)).toBe('Title');
    expect(render(<Message id="title" as="h1" className="big" />)).toBe('<h1 class="big">Title</h1>');
  });

  test('marks fallback text with its language, and with its direction where that differs', () => {
    expect(render(<Message id="title" />, 'es-MX')).toBe('<span lang="es">Título</span>');
    expect(render(<Message id="only-english" />, 'ar')).toBe(
      '<p lang="en" dir="ltr">a</p><ul lang="en" dir="ltr"><li>b</li></ul>',
    );
  });

  test('shows its children only when there is no such message', () => {
    expect(
      render(
        <>
          <Message id="title">a</Message>
          <Message id="toString">b</Message>
        </>,
      ),
    ).toBe('Titleb');
  });

  test('names an unknown id and an unfilled slot', () => {
    expect(() => render(<Message id="nope" />)).toThrow('missing nope');
    expect(() => render(<Message id="help" />)).toThrow('missing help <key>');
  });
});

describe('the hooks', () => {
  test('useMessages gives t and the locale', () => {
    const read = () => {
      const { t, locale } = useMessages();
      return [t('title'), t.has('title'), t.has('constructor'), ...Object.values(locale)].join();
    };
    expect(hook(read, 'ar')).toBe('عنوان,true,false,ar,rtl,العربية');
  });

  test('attributes spread onto any element, each with its own fallback', () => {
    expect(hook(() => <hr {...useAttributes()('photo', { name: 'Ana' })} />, 'es')).toBe(
      '<hr alt="Foto de Ana" aria-label="Photo"/>',
    );
  });

  test.each([
    [{ en: 'a', es: 'b', es_mx: 'c' }, 'c'],
    [{ en: 'a', es: 'b', 'es-MX': null }, 'b'],
    [{ fr: 'z', en: 'a' }, 'a'],
    [{ fr: 'z' }, ''],
  ])('an inline object %j follows the fallback chain', (byLocale, expected) => {
    expect(hook(() => useLocalize()(byLocale), 'es-MX')).toBe(expected);
  });

  test('href leaves a route as it is where there is no site', () =>
    expect(hook(() => useHref()('/a#b'), 'es')).toBe('/a#b'));

  test('outside Astro and outside a provider, the error says what to do', () => {
    expect(() => renderToStaticMarkup(<Message id="title" />)).toThrow('<LocaleProvider catalogs');
  });
});

describe('<LocaleProvider>', () => {
  test('nests, the innermost winning, and marks each subtree', () => {
    const inner = (
      <LocaleProvider locale="es" as="span">
        <Message id="title" />
      </LocaleProvider>
    );
    expect(
      render(
        <>
          <LocaleProvider locale="ar">
            <Message id="title" />
            {inner}
          </LocaleProvider>
          <Message id="title" />
        </>,
      ),
    ).toBe('<div lang="ar" dir="rtl">عنوان<span lang="es" dir="ltr">Título</span></div>Title');
  });

  test("overrides and adds to its parent's messages, as text or by id", () => {
    const all = (
      <>
        <Message id="title" args={{ name: 'Ana' }} />
        <Message id="extra" />
      </>
    );
    expect(
      render(
        <LocaleProvider messages={{ extra: '*<b>' }}>
          <LocaleProvider messages={{ title: { id: 'admin-title' } }}>{all}</LocaleProvider>
          {all}
        </LocaleProvider>,
      ),
    ).toBe('Admin Ana*&lt;b&gt;Title*&lt;b&gt;');
  });

  test('hands unknown ids to its handler, in a subtree of another locale too', () => {
    expect(
      render(
        <LocaleProvider onMissing={(id) => `?${id}`}>
          <LocaleProvider locale="es">
            <Message id="nope" />
          </LocaleProvider>
        </LocaleProvider>,
      ),
    ).toContain('>?nope<');
  });

  test('names a locale that does not exist', () => expect(() => render(null, 'fr')).toThrow('missing locale "fr"'));
});

test('<LocaleOnly> shows its children in one locale and its regional forms', () => {
  expect(['en', 'es', 'es-MX'].map((tag) => render(<LocaleOnly locale="es">sí</LocaleOnly>, tag))).toEqual([
    '',
    'sí',
    'sí',
  ]);
});
