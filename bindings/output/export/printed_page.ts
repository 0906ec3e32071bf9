/** What the pages to print share: HTML with no script, which needs no other file. */

import { escaped } from "./markup.ts";

/** The same in every page, so that a content security policy can allow it by its hash. */
export const PRINTED_STYLE = `
@page { margin: 14mm; }
body { margin: 0; background: #fff; color: #000; font: 9.5pt/1.3 system-ui, sans-serif; }
h1 { margin: 0; font-size: 16pt; overflow-wrap: anywhere; }
p { margin: 2pt 0 0; color: #444; }
table { margin-top: 14pt; border-collapse: collapse; font-variant-numeric: tabular-nums; }
table.continued { break-before: page; }
caption { padding-bottom: 4pt; font-size: 11.5pt; font-weight: 600; text-align: left; }
tbody { border-top: 0.5pt solid #bbb; break-inside: avoid; }
thead { border-bottom: 1.5pt solid; }
tbody.totals { border-top: 1.5pt solid; }
th, td { padding: 1.5pt 5pt; text-align: right; vertical-align: baseline; }
th { max-width: 38mm; overflow-wrap: break-word; }
thead th { max-width: 26mm; vertical-align: bottom; }
tr > th:first-child { padding-left: 0; text-align: left; }
td { white-space: nowrap; }
.aside { color: #444; font-size: 8.5pt; font-weight: 400; }
.train { border-left: 0.5pt solid #bbb; }
.late { font-weight: 700; }
@page list { size: landscape; }
section { page: list; }
section + section { break-before: page; }
h2 { margin: 0; font-size: 20pt; overflow-wrap: anywhere; }
.list { width: 100%; }
.list tbody { border: 0; break-inside: auto; }
.list tr { break-inside: avoid; }
.list th, .list td { padding: 4pt 5pt; border-bottom: 0.5pt solid #bbb; text-align: left; }
.list tbody th { max-width: none; white-space: nowrap; }
.list tbody .long { white-space: normal; overflow-wrap: break-word; }
.list .day { break-after: avoid; }
.list .day th { padding-top: 10pt; border-bottom: 1pt solid; font-size: 11pt; }
.list .tick::before { content: ""; display: block; width: 9pt; height: 9pt; border: 0.75pt solid; }
@media screen { body { width: fit-content; margin: 2rem auto; padding: 0 1rem; font-size: 11pt; } section { margin-top: 3rem; } }
`;

/** `content` is markup. */
export function printedPage(title: string, content: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>${PRINTED_STYLE}</style>
</head>
<body>
<main>
${content}
</main>
</body>
</html>
`;
}
