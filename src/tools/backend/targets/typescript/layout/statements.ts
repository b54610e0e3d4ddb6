import { type Doc, fluid, group, hardline, ifBreak, indent, join, line, softline } from "../document.ts";
import type { Commented, Node, Statement } from "../tree.ts";
import { assignmentDoc } from "./assignment.ts";
import { expressionDoc } from "./expressions.ts";
import { signatureDoc } from "./functions.ts";
import { type Layout, withComments } from "./style.ts";
import { aliasedUnionDoc, annotationDoc, typeDoc } from "./types.ts";

const layout: Layout = {
  expression: (node, position) =>
    node.type === "block" ? blockDoc(node.statements) : expressionDoc(node, position, layout),
  type: (type) => typeDoc(type, layout),
};

export function statementsDoc(statements: Commented<Statement>[]): Doc {
  return join(
    hardline,
    statements.map((one, index) => withComments(one, index, statementDoc(one.item))),
  );
}

function blockDoc(statements: Commented<Statement>[]): Doc {
  return statements.length === 0 ? "{}" : ["{", indent([hardline, statementsDoc(statements)]), hardline, "}"];
}

function decorated(decorators: Node[], doc: Doc): Doc {
  return [decorators.map((decorator) => ["@", layout.expression(decorator, "statement"), hardline]), doc];
}

function clauseDoc(body: Statement): Doc {
  const isBlock = body.type === "expression" && body.value.type === "block";
  return isBlock ? [" ", statementDoc(body)] : indent([line, statementDoc(body)]);
}

function statementDoc(statement: Statement): Doc {
  switch (statement.type) {
    case "variable": {
      const left = [
        layout.expression(statement.target, "value"),
        annotationDoc(statement.annotation, layout),
      ];
      return [`${statement.head} `, assignmentDoc(left, " =", statement.value, layout), ";"];
    }
    case "alias": {
      const { head, value } = statement;
      return [
        value.type === "union"
          ? [`${head} =`, aliasedUnionDoc(value.members, layout)]
          : [`${head} =`, fluid(layout.type(value))],
        ";",
      ];
    }
    case "class": {
      const { decorators, head, heritage, members } = statement;
      const base = heritage ? [` ${heritage[0]} `, layout.type(heritage[1])] : "";
      return decorated(decorators, [head, base, " ", blockDoc(members)]);
    }
    case "function": {
      const { decorators, head, signature, body } = statement;
      return decorated(decorators, [
        head,
        signatureDoc(signature, layout),
        " ",
        layout.expression(body, "body"),
      ]);
    }
    case "field": {
      const left = [statement.head, annotationDoc(statement.annotation, layout)];
      return decorated(statement.decorators, [
        statement.value ? assignmentDoc(left, " =", statement.value, layout) : left,
        ";",
      ]);
    }
    case "if": {
      const test = group([indent([softline, layout.expression(statement.test, "condition")]), softline]);
      return group(["if (", test, ")", clauseDoc(statement.body)]);
    }
    case "for":
      return group([
        `for (${statement.head} `,
        layout.expression(statement.items, "statement"),
        ")",
        clauseDoc(statement.body),
      ]);
    case "return": {
      const value = layout.expression(statement.value, "returned");
      const wrapped = group([ifBreak("("), indent([softline, value]), softline, ifBreak(")")]);
      return ["return ", statement.value.type === "binary" ? wrapped : value, ";"];
    }
    case "expression":
      return [layout.expression(statement.value, "statement"), statement.value.type === "block" ? "" : ";"];
    case "text":
      return statement.text;
  }
}
