// The shapes of what is generated for each language, so that the files here can be type-checked.
import type { Node } from "../../interpreter/ast/static/node.ts";

export type Root = Node;
