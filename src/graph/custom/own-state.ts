import { type ZodObject, z } from "zod";
import type { CustomNode } from "./define-node.ts";

/** The members that every node reads or returns, which its own state cannot use. */
export const SHARED_MEMBERS = [
  ...["run", "kind", "out", "sources", "requirements", "spec", "files", "acceptance"],
  ...["checks", "diagnostics", "feedback", "sendBack", "risks"],
];

export function ownSchema({ state = {} }: CustomNode): ZodObject {
  return state instanceof z.ZodObject ? state : z.object(state);
}
