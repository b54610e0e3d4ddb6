import { Scanner } from "./scanner.ts";
import {
  type Commented,
  isLogical,
  type Node,
  type Parameter,
  precedenceOf,
  type Signature,
  type Statement,
  type Type,
} from "./tree.ts";

// One file, because statements, expressions and types each hold the others.

const UNARY = ["!", "-", "await", "typeof", "void"];

export function parseModule(source: string): Commented<Statement>[] {
  const scanner = new Scanner(source);
  const statements = until(scanner, "", statement);
  const end = scanner.commented((): Statement => ({ type: "text", text: "" }));
  const text = end.comments.at(-1);
  return text
    ? [...statements, { ...end, comments: end.comments.slice(0, -1), item: { type: "text", text } }]
    : statements;
}

function until(scanner: Scanner, end: string, read: (scanner: Scanner) => Statement): Commented<Statement>[] {
  const items: Commented<Statement>[] = [];
  while (!scanner.sees(end)) items.push(scanner.commented(read));
  return items;
}

function braced(scanner: Scanner, read: (scanner: Scanner) => Statement): Commented<Statement>[] {
  scanner.expect("{");
  const items = until(scanner, "}", read);
  scanner.expect("}");
  return items;
}

const block = (scanner: Scanner): Node => ({ type: "block", statements: braced(scanner, statement) });

function ended<Item>(scanner: Scanner, item: Item): Item {
  scanner.expect(";");
  return item;
}

function statement(scanner: Scanner): Statement {
  const decorators = decoratorsOf(scanner);
  const exported = scanner.take("export") ? "export " : "";
  if (exported && scanner.take("{")) {
    const names = scanner.list("}", words).join(", ");
    return ended(scanner, { type: "text", text: `export { ${names} } ${scanner.next()} ${scanner.next()};` });
  }
  const head = (): string => `${exported}${scanner.next()} ${scanner.next()}`;
  switch (scanner.token) {
    case "const": {
      const declared = {
        head: exported + scanner.next(),
        target: primary(scanner),
        annotation: annotationOf(scanner),
      };
      scanner.expect("=");
      return ended(scanner, { type: "variable", ...declared, value: expression(scanner) });
    }
    case "type": {
      const declared = head();
      scanner.expect("=");
      return ended(scanner, { type: "alias", head: declared, value: type(scanner) });
    }
    case "class":
    case "interface": {
      const declared = head();
      const heritage: [string, Type] | undefined = scanner.sees("{")
        ? undefined
        : [scanner.next(), type(scanner)];
      return {
        type: "class",
        decorators,
        head: declared,
        ...(heritage && { heritage }),
        members: braced(scanner, member),
      };
    }
    case "function":
      return {
        type: "function",
        decorators,
        head: head(),
        signature: signature(scanner),
        body: block(scanner),
      };
    case "if":
      scanner.next();
      return { type: "if", test: primary(scanner), body: statement(scanner) };
    case "for": {
      scanner.next();
      scanner.expect("(");
      const [declared, items] = [`${head()} ${scanner.next()}`, expression(scanner)];
      scanner.expect(")");
      return { type: "for", head: declared, items, body: statement(scanner) };
    }
    case "return":
      scanner.next();
      return ended(scanner, { type: "return", value: expression(scanner) });
    case "{":
      return { type: "expression", value: block(scanner) };
    default:
      return ended(scanner, { type: "expression", value: expression(scanner) });
  }
}

/** A member of a class, an interface or an object type. */
function member(scanner: Scanner): Statement {
  const decorators = decoratorsOf(scanner);
  const name = words(scanner);
  if (scanner.sees("("))
    return { type: "function", decorators, head: name, signature: signature(scanner), body: block(scanner) };
  const head = name + (scanner.sees("?") || scanner.sees("!") ? scanner.next() : "");
  const annotation = annotationOf(scanner);
  const value = scanner.take("=") ? expression(scanner) : undefined;
  scanner.take(";");
  return { type: "field", decorators, head, annotation, value };
}

/** A name with the modifiers before it. */
function words(scanner: Scanner): string {
  const first = scanner.next();
  return scanner.isWord ? `${first} ${words(scanner)}` : first;
}

function decoratorsOf(scanner: Scanner): Node[] {
  const decorators: Node[] = [];
  while (scanner.take("@")) decorators.push(postfix(scanner));
  return decorators;
}

function signature(scanner: Scanner): Signature {
  scanner.expect("(");
  return { parameters: scanner.list(")", parameter), returns: annotationOf(scanner) };
}

function parameter(scanner: Scanner): Parameter {
  const decorators = decoratorsOf(scanner);
  let modifiers = "";
  while (scanner.sees("private") || scanner.sees("readonly")) modifiers += `${scanner.next()} `;
  const declared = {
    target: primary(scanner),
    optional: scanner.take("?"),
    annotation: annotationOf(scanner),
  };
  return { decorators, modifiers, ...declared, default: scanner.take("=") ? expression(scanner) : undefined };
}

const annotationOf = (scanner: Scanner): Type | undefined => (scanner.take(":") ? type(scanner) : undefined);

function type(scanner: Scanner): Type {
  const members = [singleType(scanner)];
  while (scanner.take("|")) members.push(singleType(scanner));
  return members.length > 1 ? { type: "union", members } : (members[0] as Type);
}

function singleType(scanner: Scanner): Type {
  let result: Type;
  if (scanner.sees("{")) result = { type: "members", members: braced(scanner, member) };
  else if (scanner.take("(")) {
    result = type(scanner);
    scanner.expect(")");
  } else {
    let name = scanner.take("typeof") ? `typeof ${scanner.next()}` : scanner.next();
    while (scanner.take(".")) name += `.${scanner.next()}`;
    result = { type: "named", name, typeArguments: typeArgumentsOf(scanner) };
  }
  while (scanner.take("[")) result = { type: "indexed", object: result, index: scanner.list("]", type)[0] };
  return result;
}

function typeArgumentsOf(scanner: Scanner): Type[] {
  return scanner.space === "" && scanner.take("<") ? scanner.list(">", type) : [];
}

function expression(scanner: Scanner): Node {
  const isAsync = scanner.take("async");
  if (scanner.sees("(") && scanner.lookAhead(() => isArrow(scanner))) {
    const declared = signature(scanner);
    scanner.expect("=>");
    return {
      type: "arrow",
      isAsync,
      signature: declared,
      body: scanner.sees("{") ? block(scanner) : expression(scanner),
    };
  }
  const test = binary(scanner, 0);
  if (!scanner.take("?")) return test;
  const yes = expression(scanner);
  scanner.expect(":");
  return { type: "conditional", test, yes, no: expression(scanner) };
}

/** Reads past the brackets, to see whether they hold parameters. */
function isArrow(scanner: Scanner): boolean {
  for (let depth = 0; ; ) {
    const token = scanner.next();
    depth += token === "(" ? 1 : token === ")" ? -1 : 0;
    if (depth === 0) return scanner.sees("=>") || (scanner.sees(":") && scanner.space === "");
  }
}

/** Reads operators that bind more tightly than `weakest`. */
function binary(scanner: Scanner, weakest: number): Node {
  let left = unary(scanner);
  while (precedenceOf(scanner.token) > weakest) {
    const operator = scanner.next();
    left =
      operator === "as"
        ? { type: "as", operand: left, annotation: type(scanner) }
        : operation(operator, left, binary(scanner, precedenceOf(operator)));
  }
  return left;
}

/** `a ?? (b ?? c)` is `a ?? b ?? c`, and likewise for `&&` and `||`. */
function operation(operator: string, left: Node, right: Node): Node {
  if (right.type === "binary" && isLogical(right) && right.operator === operator)
    return operation(operator, operation(operator, left, right.left), right.right);
  return { type: "binary", operator, left, right };
}

function unary(scanner: Scanner): Node {
  return UNARY.includes(scanner.token)
    ? { type: "unary", operator: scanner.next(), operand: unary(scanner) }
    : postfix(scanner);
}

function postfix(scanner: Scanner): Node {
  let isNew = scanner.take("new");
  for (let node = primary(scanner); ; ) {
    if (scanner.sees(".") || scanner.sees("?.")) {
      node = { type: "member", object: node, access: scanner.next() + scanner.next() };
      continue;
    }
    const typeArguments = typeArgumentsOf(scanner);
    if (!scanner.take("(")) return node;
    node = { type: "call", callee: node, typeArguments, operands: scanner.list(")", item), isNew };
    isNew = false;
  }
}

function primary(scanner: Scanner): Node {
  if (scanner.isWord) return { type: "word", text: scanner.next() };
  if (scanner.take("[")) return { type: "array", items: scanner.list("]", item) };
  if (scanner.take("{")) {
    const tall = scanner.space.includes("\n");
    return { type: "object", tall, members: scanner.list("}", () => scanner.commented(property)) };
  }
  if (scanner.take("(")) {
    const inner = expression(scanner);
    scanner.expect(")");
    return inner;
  }
  const text = scanner.token;
  const kind = text.startsWith('"')
    ? "string"
    : text.startsWith("`")
      ? "template"
      : /^\d/.test(text)
        ? "number"
        : undefined;
  return kind ? { type: kind, text: scanner.next() } : scanner.fail("an expression");
}

function item(scanner: Scanner): Node {
  return scanner.take("...") ? { type: "spread", operand: expression(scanner) } : expression(scanner);
}

function property(scanner: Scanner): Node {
  if (scanner.sees("...")) return item(scanner);
  const key = primary(scanner);
  return scanner.take(":") ? { type: "property", key, value: expression(scanner) } : key;
}
