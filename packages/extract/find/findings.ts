// What is found in a file: text to move, and text that is left with a reason.
import type { Part } from '../../catalogs/model/parts.ts';
import type { Span } from '../../diagnostics/source.ts';
import type { LeftReason } from '../../diagnostics/tables/extract.ts';
import type { Node, NodeOf } from '../../source/tree.ts';
import type { BrowserCode } from '../analyze/browser-code.ts';
import type { ConfigCode } from '../analyze/config-code.ts';
import type { EarlyCode } from '../analyze/early-code.ts';
import type { Module, Modules } from '../analyze/modules.ts';
import type { OwnTable } from '../analyze/own-tables.ts';
import type { Uses } from '../analyze/uses.ts';

/** What has to be known of a site to leave its pages as they are. */
export interface SiteFacts {
  /** The default locale first, and no pseudo-locale. */
  tags: string[];
  /** Astro's `compressHTML`. */
  compressHtml: boolean | 'jsx';
  /** Whether, with `'jsx'`, its Astro keeps a line break beside a component's text. */
  keepsBreaksInComponents: boolean;
  /** Whether its .tsx and .jsx files can use our `<Message>`. */
  hasReact: boolean;
  /** Whether a message's link to a path comes out spelled as that path. */
  keepsSpelling(path: string): boolean;
  /** Whether the option `auto` is on. */
  isAuto: boolean;
  /** Astro's `base`, without a trailing slash. */
  base: string;
  /** What `href` makes of a path in the default locale, if each locale has its own page or endpoint at that path. */
  findPageUrl(path: string): string | undefined;
}

/** A site's code, analyzed. */
export interface Analysis extends SiteFacts {
  /** The files whose text is to move. */
  files: string[];
  modules: Modules;
  config: ConfigCode;
  early: EarlyCode;
  uses: Uses;
  browser: BrowserCode;
  ownTables: OwnTable[];
  /** The keys of the front matter under which a plugin stores "3 min read". */
  readingTimeKeys: Set<string>;
}

/** The search of one file. */
export interface Search extends Analysis {
  module: Module;
  /** Nodes whose text is already part of a message. */
  taken: Set<Node>;
  moves: Move[];
  left: Left[];
}

/** The content of a message, and what the code has to give it. */
export interface Content {
  parts: Part[];
  args: Argument[];
  fills: Fill[];
}

/** Text that goes to the catalog, or an edit that has no message. */
export interface Move extends Content {
  /** The code that is replaced. */
  span: Span;
  /** Whether that code is a child of an element, the quoted value of an attribute, or an expression. */
  form: 'child' | 'attribute' | 'expression';
  /** The element or the name that the text is under. */
  owner: Owner;
  /** The property that has to become a getter for it. */
  getter?: NodeOf<'Property'> | undefined;
  /** The code of the `<script>` that it is in, which needs an import of its own. */
  script?: Node | undefined;
  /** By module, the edits that make a function of its constant, and that call it. */
  deferred?: Map<Module, Collapse[]> | undefined;
  /** Whether a space that is rendered before or after it has to be written as `{' '}` from now on. */
  spaces?: [before: boolean, after: boolean];
  /** The page may put the result of `t` into HTML unescaped, so the message is marked to take no tags. */
  mayReachHtml?: boolean;
  /** For a string of HTML, which becomes a call of `html`: the HTML that fills each slot. */
  htmlSlots?: Record<string, string>;
  /** The same text in other locales, where the code picks it by locale. */
  translations?: Translation[];
  /** The code that picks it. */
  within?: LocaleSwitch;
  /** Writes the expression that takes its place, where that is not a plain call of `t`. */
  patch?: (writer: CodeWriter, id: string) => string;
  /** If it has this, it has no message, and `patch` is all that there is to write. */
  edit?: Edit;
}

/** A change to the code that makes a format or a link follow the locale. */
export interface Edit {
  kind: 'format' | 'link';
  /** The call that formats, or the link's destination. */
  node: Node;
  /** Other code that changes with it. */
  alongside: Collapse[];
}

/** Code that gives way to one of its own parts. */
export interface Collapse {
  span: Span;
  kept: Node;
  /** The new code, given that of the part. */
  write(code: string): string;
  /** A move writes the part anew, so that it no longer uses the names that it had. */
  isReplaced?: boolean;
}

/** What it takes to write code for one file, in that file's style. */
export interface CodeWriter {
  /** The code of a span, with the edits inside it. */
  slice(span: Span): string;
  quote(text: string): string;
  /** The names under which the file has these. To read one adds its import. */
  imports: Readonly<Record<'t' | 'href' | 'getLocale', string>>;
}

/** A text that the code has for another locale. */
export interface Translation {
  tag: string;
  span: Span;
  parts: Part[];
}

/** Code that has a value for each of several locales, and picks the current one's. */
export interface LocaleSwitch {
  /** The condition, or the object with a key for each locale. */
  node: Node;
  arms: Map<string, Node>;
  /** The expression that gives the picked value. An object that is kept under a name has none. */
  lookUp: Node | undefined;
}

/** What a text belongs to, for its translator's sake. */
export interface Owner {
  /** An element's or a component's tag. */
  tag?: string | undefined;
  /** An attribute, a property or a variable. */
  name?: string | undefined;
  /** The name is an object's, and the tag merely that of the element around it. */
  isProperty?: boolean;
}

/** A variable of a message. */
export interface Argument {
  name: string;
  node: Node;
  /** How the expression is turned into something that a message can show or select on. */
  pass: 'as-is' | 'string' | 'string-or-empty' | 'number' | 'above-one' | 'yes-or-no';
  isCount: boolean;
  /** Under which the expression ran, outermost first. `user.name` is safe only where `user` held. */
  conditions: Condition[];
}

/** One outcome of a test. */
export interface Condition {
  test: Node;
  holds: boolean;
}

/** What fills a slot. */
export interface Fill {
  name: string;
  node: Node;
  wraps: boolean;
}

/** Text that stays in the code. */
export interface Left {
  span: Span;
  reason: LeftReason;
  text: string;
  /** The code to write in its place. */
  line?: string | undefined;
}
