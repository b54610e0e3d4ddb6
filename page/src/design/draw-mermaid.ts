import mermaid from "mermaid";
import { masked } from "./masked.ts";

mermaid.initialize({
  startOnLoad: false,
  securityLevel: "strict",
  htmlLabels: false,
  suppressErrorRendering: true,
  maxTextSize: 200_000,
  // It measures labels in this font, and design.css draws them in it.
  fontFamily: getComputedStyle(document.body).fontFamily,
  themeVariables: { fontSize: "14px" },
  class: { hideEmptyMembersBox: true, padding: 10 },
  // Class diagrams read this too.
  state: { rankSpacing: 64 },
});

let drawn = 0;

export async function drawMermaid(source: string): Promise<string> {
  // A directive could bring HTML labels back, or styles of its own.
  if (source.includes("%%{")) throw new Error("A diagram may not configure Mermaid.");
  const safe = masked(source);
  return safe.unmask((await mermaid.render(`diagram-${++drawn}`, safe.source)).svg);
}
