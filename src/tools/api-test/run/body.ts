import { basename } from "node:path";
import { isRecord } from "../../document/members.ts";
import type { Body } from "../http/message.ts";
import { encodeComponent } from "../http/secrets.ts";
import type { Field, Part, Step } from "../suite/suite.ts";
import { toJson, toText } from "../values/json.ts";
import { fill, fillText, type Variables } from "../values/template.ts";

const FORM = "application/x-www-form-urlencoded";

function textBody(text: string, type: string): Body {
  return { bytes: Buffer.from(text), type, text };
}

export function formBody(pairs: [string, unknown][]): Body {
  return textBody(encodePairs(pairs), FORM);
}

/** A list gives its name once for each element. */
export function encodePairs(pairs: [string, unknown][]): string {
  return pairs
    .flatMap(([name, value]) =>
      [value].flat().map((one) => `${encodeComponent(name)}=${encodeComponent(toText(one))}`),
    )
    .join("&");
}

export function fillFields(fields: Field[], variables: Variables): [string, unknown][] {
  return fields.map(({ name, value }) => [fillText(name, variables), fill(value, variables)]);
}

/** `stated` is the step's own Content-Type, and `files` holds what its parts name. */
export function bodyOf(
  step: Step,
  variables: Variables,
  stated: string | undefined,
  files: Map<string, Buffer>,
): Body | undefined {
  if (step.form) return formBody(fillFields(step.form, variables));
  if (step.multipart) return multipartBody(step.multipart, variables, files);
  const isJson = stated === undefined || /json/i.test(stated);
  const text = step.text ?? (typeof step.body === "string" && !isJson ? step.body : undefined);
  if (text !== undefined)
    return textBody(fillText(text, variables, encoderFor(stated)), "text/plain; charset=utf-8");
  if (step.body === undefined) return undefined;
  const value = fill(step.body, variables);
  if (stated?.startsWith(FORM) && isRecord(value)) return formBody(Object.entries(value));
  return textBody(toJson(value), "application/json");
}

/** Even in a body that is written out as text, a value cannot change the structure. */
function encoderFor(type = ""): (value: unknown) => string {
  if (/json/i.test(type))
    return (value) => (typeof value === "string" ? toJson(value).slice(1, -1) : toJson(value));
  if (/xml|html/i.test(type))
    return (value) => toText(value).replace(/[&<>"']/g, (one) => `&#${one.charCodeAt(0)};`);
  return type.startsWith(FORM) ? (value) => encodeComponent(toText(value)) : toText;
}

function multipartBody(parts: Part[], variables: Variables, files: Map<string, Buffer>): Body {
  const boundary = `specmill-${crypto.randomUUID()}`;
  const quoted = (text: string): string =>
    `"${fillText(text, variables).replace(/["\r\n]/g, encodeComponent)}"`;
  const filled = parts.map(({ name, value = "", file, filename = file && basename(file), contentType }) => {
    const text = toText(fill(value, variables));
    const type = contentType?.replace(/[\r\n]/g, "") ?? (filename && "application/octet-stream");
    const head = [
      `--${boundary}`,
      `Content-Disposition: form-data; name=${quoted(name)}${filename ? `; filename=${quoted(filename)}` : ""}`,
      ...(type ? [`Content-Type: ${type}`] : []),
    ];
    const about = `${filename ? `;filename=${quoted(filename)}` : ""}${type ? `;type=${type}` : ""}`;
    const content = file ? `@${JSON.stringify(file)}` : about ? `"${text.replace(/["\\]/g, "\\$&")}"` : text;
    return {
      bytes: [`${head.join("\r\n")}\r\n\r\n`, file ? (files.get(file) ?? "") : text, "\r\n"],
      curl: [about ? "-F" : "--form-string", `${fillText(name, variables)}=${content}${about}`],
    };
  });
  const pieces = [...filled.flatMap(({ bytes }) => bytes), `--${boundary}--\r\n`];
  return {
    bytes: Buffer.concat(pieces.map((piece) => Buffer.from(piece))),
    type: `multipart/form-data; boundary=${boundary}`,
    text: filled.map(({ curl }) => curl[1]).join("\n"),
    curl: filled.flatMap(({ curl }) => curl),
  };
}
