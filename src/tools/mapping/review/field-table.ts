import { inlineCode } from "../../code/markdown.ts";
import { preview } from "../static/values.ts";
import { type Field, inputPathText } from "./origins.ts";

const cell = (parts: string[]): string =>
  parts.map((part) => inlineCode(part).replaceAll("|", "\\|")).join(", ");

/** Where each field of the output comes from, in Markdown. */
export function fieldTable(fields: Field[]): string {
  const rows = fields.map(({ path, from, steps, constants }) => {
    const values =
      cell(constants.slice(0, 8).map((value) => preview(value))) + (constants.length > 8 ? ", …" : "");
    const how = steps.length === 0 && constants.length === 0 && from.length > 0 ? "copied" : cell(steps);
    return `| ${cell([path])} | ${cell(from.map(inputPathText))} | ${how} | ${values} |`;
  });
  return ["| Output | From the input | Through | Fixed values |", "|---|---|---|---|", ...rows].join("\n");
}
