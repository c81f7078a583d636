import { DomUtils, parseDocument } from 'htmlparser2';

/** The elements of a document with a tag, each as its attributes and its `text`. */
export function elements(html, tag) {
  return DomUtils.getElementsByTagName(tag, parseDocument(html)).map((it) => ({
    ...it.attribs,
    text: DomUtils.textContent(it),
  }));
}

/** The text of a page's first `<h1>`. */
export function heading(html) {
  return elements(html, 'h1')[0]?.text;
}

/** A page's `hreflang` alternates. */
export function alternatesOf(html) {
  return Object.fromEntries(
    elements(html, 'link').flatMap(({ hreflang, href }) => (hreflang ? [[hreflang, href]] : [])),
  );
}

/** HTML as plain data, for comparing it as a DOM. With `id`, only what is inside that element. */
export function toTree(html, id) {
  const document = parseDocument(html);
  const describe = (nodes) =>
    nodes.reduce((tree, node) => {
      if (node.type === 'tag') tree.push([node.name, node.attribs, ...describe(node.children)]);
      else if (node.type === 'text') tree.push((typeof tree.at(-1) === 'string' ? tree.pop() : '') + node.data);
      return tree;
    }, []);
  return describe((id ? DomUtils.getElementById(id, document) : document).children);
}
