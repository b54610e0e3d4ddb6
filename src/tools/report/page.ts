import { html, Markup } from "./markup.ts";
import style from "./page.css?raw";

/** A page that needs no other file. It has no script, and its policy would let none run. */
export function page(title: string, body: Markup): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${new Markup(style)}</style>
</head>
<body>
<h1>${title}</h1>
${body}
</body>
</html>
`.text;
}

/** The first cell of each row is its heading. */
export function table(headings: string[], rows: (Markup | string)[][]): Markup {
  const body = rows.map(
    ([first, ...rest]) =>
      html`<tr><th scope="row">${first}</th>${rest.map((cell) => html`<td>${cell}</td>`)}</tr>\n`,
  );
  return html`<div class="scroll"><table><thead><tr>${headings.map((text) => html`<th>${text}</th>`)}</tr></thead>\n<tbody>${body}</tbody></table></div>`;
}
