import { type Doc, flatText, group, ifBreak, indent, line, softline } from "../document.ts";
import type { NodeOf, Parameter, Signature } from "../tree.ts";
import { bracketed, type Layout } from "./style.ts";
import { annotationDoc } from "./types.ts";

/** With `unbroken`, the parameters stay on one line, as those of a callback that hangs from its call do. */
export function signatureDoc({ parameters, returns }: Signature, layout: Layout, unbroken = false): Doc {
  const docs = parameters.map((parameter) => parameterDoc(parameter, layout));
  const [only, second] = parameters;
  const isHugged = !only || (!second && only.target.type === "object");
  const doc = [isHugged ? ["(", docs, ")"] : bracketed("(", docs, ")"), annotationDoc(returns, layout)];
  return (unbroken && flatText(doc)) || group(doc);
}

function parameterDoc(parameter: Parameter, layout: Layout): Doc {
  const { decorators, modifiers, target, optional, annotation, default: value } = parameter;
  const declared = [
    modifiers,
    layout.expression(target, "value"),
    optional ? "?" : "",
    annotationDoc(annotation, layout),
    value ? [" = ", layout.expression(value, "value")] : "",
  ];
  if (decorators.length === 0) return declared;
  return group([
    decorators.map((decorator) => ["@", layout.expression(decorator, "statement"), line]),
    declared,
  ]);
}

/** `hanging` is for the last argument of a call, which keeps its parameters on the call's line. */
export function arrowDoc(
  { isAsync, signature, body }: NodeOf<"arrow">,
  layout: Layout,
  hanging = false,
): Doc {
  const head = [isAsync ? "async " : "", signatureDoc(signature, layout, hanging), " =>"];
  const doc = layout.expression(body, "body");
  if (["block", "object", "array", "template"].includes(body.type)) return group([head, " ", doc]);
  // On one line, `a => b ? c : d` could be misread as a comparison.
  const inner =
    body.type === "conditional" ? [" ", softline, ifBreak("", "("), doc, ifBreak("", ")")] : [line, doc];
  return group([head, group([indent(inner), hanging ? [ifBreak(","), softline] : ""])]);
}
