import type { ProjectFile } from "../../../core/file.ts";
import type { Diagram } from "../../../core/playground.ts";
import { html, Markup } from "../../report/markup.ts";
import { page } from "../../report/page.ts";
import { usesOf } from "../grammar/analysis.ts";
import type { Rules } from "../grammar/tree.ts";
import { RAILROAD_STYLE, railroad } from "./railroad.ts";

const ROLES = { skip: "skipped between tokens", token: "no space inside" };

/** A railroad diagram of each rule, as the source has it. */
export function syntaxDiagrams(rules: Rules): Diagram[] {
  return [...rules.values()].map(({ name, body, comments, marked }) => ({
    title: name,
    note: [marked && ROLES[marked], comments.join(" ")].filter(Boolean).join(" · "),
    svg: railroad(body).text,
  }));
}

/** The same, as a page of the project. */
export function syntaxPage(rules: Rules, language: { name: string; description: string }): ProjectFile {
  const link = (name: string, index: number): Markup =>
    html`${index > 0 && ", "}<a href="#${encodeURIComponent(name)}">${name}</a>`;
  const sections = [...rules.values()].map(({ name, body, comments, marked }) => {
    const uses = usesOf(body).filter((other) => other !== name && rules.has(other));
    const role = marked && html` <small>${ROLES[marked]}</small>`;
    return html`<h2 id="${name}">${name}${role}</h2>${comments.length > 0 && html`\n<p>${comments.join(" ")}</p>`}
<div class="scroll">${railroad(body)}</div>${uses.length > 0 && html`\n<p class="quiet">Uses ${uses.map(link)}.</p>`}\n`;
  });
  const body = html`<style>${new Markup(RAILROAD_STYLE)}</style>${language.description && html`\n<p>${language.description}</p>`}\n${sections}`;
  return { path: "syntax.html", content: page(`The syntax of ${language.name}`, body) };
}
