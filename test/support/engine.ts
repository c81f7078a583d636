// A stand-in for a translation engine. It puts all text in capitals, whatever element that is in, and adds each request
// to requests.log. Its arguments name the ways in which it misbehaves.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';

const request = readFileSync(0, 'utf8');
appendFileSync(
  'requests.log',
  `${JSON.stringify({ from: process.env.VI18N_FROM, to: process.env.VI18N_TO, request })}\n`,
);
const calls = readFileSync('requests.log', 'utf8').trim().split('\n').length;
const lines = request
  .replace(/<!--.*?-->\n/gs, '')
  .replace(/(?<=>)[^<]+/g, (text) => text.replace(/&\w+;|./g, (it) => (it.length > 1 ? it : it.toUpperCase())));

const HABITS = {
  chatty: (html) => `Sure! Here is the translation:\n\n\`\`\`html\n${html}\`\`\`\nLet me know if you need more.`,
  forgetful: (html) => (html.includes('id="t2"') ? html.replace(/<p id="t1">.*\n/, '') : html),
  unlinking: (html) => html.replace(/<\/?a\b[^>]*>/g, ''),
  long: (html) => html.replaceAll('</p>', ' AND A GOOD DEAL MORE THAN THAT</p>'),
  tiring(html) {
    if (calls < 2) return html;
    console.error('Quota exceeded.');
    process.exit(3);
  },
  overtaken(html) {
    writeFileSync('messages/es.ftl', 'tea = "Té"\n');
    return html;
  },
};

process.stdout.write(process.argv.slice(2).reduce((html, habit) => HABITS[habit](html), lines));
