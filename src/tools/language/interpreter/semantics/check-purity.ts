import type TypeScript from "typescript";
import type { Diagnostic } from "../../../../core/diagnostic.ts";
import { problems } from "./problems.ts";
import { loadTypeScript } from "./typescript.ts";

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

const GLOBALS =
  words(`Array BigInt Boolean Date Error Infinity JSON Map Math NaN Number Object RangeError RegExp Set
  String Symbol SyntaxError TypeError WeakMap WeakSet Float64Array Int32Array Uint8Array
  decodeURIComponent encodeURIComponent isFinite isNaN parseFloat parseInt undefined`);
/** Globals of Node and browsers, which the type check does not declare. */
const HOSTS =
  words(`Buffer Bun Deno WebSocket XMLHttpRequest __dirname console crypto document fetch global module
  navigator performance process require self setInterval setTimeout window`);
/** The ways from a harmless value to `Function` or to a prototype, and what differs between runs or machines. */
const MEMBERS = words(`__proto__ __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__ assign
  constructor defineProperties defineProperty getOwnPropertyDescriptor getOwnPropertyDescriptors getPrototypeOf
  now prototype random setPrototypeOf toLocaleDateString toLocaleString toLocaleTimeString`);
const MUTATORS = words("add clear delete pop push set shift splice unshift");

export type ReportAt = (problem: Diagnostic, node: TypeScript.Node | number) => void;

/**
 * Refuses what a pure function has no use for. This catches mistakes, and is not a security boundary: code that
 * nobody has read runs only in the sandbox.
 */
export function checkPurity(
  file: TypeScript.SourceFile,
  checker: TypeScript.TypeChecker,
  siblings: string[],
  report: ReportAt,
): void {
  const ts = loadTypeScript();
  const declarationOf = (node: TypeScript.Node) => checker.getSymbolAtLocation(node)?.declarations?.[0];
  const isBuiltIn = (node: TypeScript.Node): boolean =>
    declarationOf(node)?.getSourceFile().isDeclarationFile ?? true;
  const isTopLevel = (node: TypeScript.Node): boolean => {
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
      return isTopLevel(node.expression);
    const declaration = ts.isIdentifier(node) ? declarationOf(node) : undefined;
    return (
      declaration !== undefined &&
      ts.isVariableDeclaration(declaration) &&
      ts.isSourceFile(declaration.parent.parent.parent)
    );
  };
  const isOpenKey = (key: TypeScript.Expression): boolean => {
    const given = ts.isAsExpression(key) ? key.expression : key;
    const type = checker.getTypeAtLocation(given);
    const isClosed = (one: TypeScript.Type): boolean =>
      one.isStringLiteral()
        ? !MEMBERS.has(one.value)
        : (one.flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.Undefined)) !== 0;
    // A key that does not compile has its own error.
    const isFaulty = checker.typeToString(type) === "any" && type !== checker.getAnyType();
    return !isFaulty && !(type.isUnion() ? type.types : [type]).every(isClosed);
  };

  const faultOf = (node: TypeScript.Node): Diagnostic | undefined => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
      const from = node.moduleSpecifier?.getText().slice(1, -1);
      return from === undefined || siblings.includes(from)
        ? undefined
        : problems.impure(`the module "${from}"`);
    }
    if (
      node.kind === ts.SyntaxKind.ImportKeyword ||
      ts.isMetaProperty(node) ||
      ts.isImportEqualsDeclaration(node)
    )
      return problems.impure('"import"');
    if (node.kind === ts.SyntaxKind.AsyncKeyword || ts.isAwaitExpression(node))
      return problems.impure("promises");
    if (node.kind === ts.SyntaxKind.AnyKeyword || node.kind === ts.SyntaxKind.DeclareKeyword)
      return problems.unchecked(`"${node.getText()}"`);
    if (ts.isElementAccessExpression(node) && isOpenKey(node.argumentExpression)) return problems.openKey();
    if (ts.isComputedPropertyName(node) && isOpenKey(node.expression)) return problems.openKey();
    if (
      ts.isBinaryExpression(node) &&
      node.operatorToken.kind === ts.SyntaxKind.InKeyword &&
      isOpenKey(node.left)
    )
      return problems.openKey();
    if ((ts.isNewExpression(node) && !node.arguments?.length) || ts.isCallExpression(node)) {
      if (node.expression.getText() === "Date") return problems.impure("the clock");
    }
    const changed = changedBy(node);
    if (changed && isTopLevel(changed) && ts.findAncestor(node, ts.isFunctionLike))
      return problems.sharedState(changed.getText());
    if (!ts.isIdentifier(node)) return undefined;
    const { parent, text } = node;
    if (ts.isPropertyAccessExpression(parent) && parent.name === node)
      return MEMBERS.has(text) && isBuiltIn(node) ? problems.impure(`"${text}"`) : undefined;
    if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node)
      return ["constructor", "__proto__", "prototype"].includes(text)
        ? problems.impure(`"${text}"`)
        : undefined;
    const isName = !ts.isShorthandPropertyAssignment(parent) && Reflect.get(parent, "name") === node;
    if (isName || GLOBALS.has(text) || !isBuiltIn(node)) return undefined;
    return HOSTS.has(text) || checker.getSymbolAtLocation(node)?.flags
      ? problems.impure(`"${text}"`)
      : undefined;
  };

  const changedBy = (node: TypeScript.Node): TypeScript.Node | undefined => {
    if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression))
      return MUTATORS.has(node.expression.name.text) ? node.expression.expression : undefined;
    if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
      return [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(node.operator)
        ? node.operand
        : undefined;
    if (!ts.isBinaryExpression(node)) return undefined;
    const { kind } = node.operatorToken;
    return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
      ? node.left
      : undefined;
  };

  const visit = (node: TypeScript.Node, inType: boolean): void => {
    const fault = inType && node.kind !== ts.SyntaxKind.AnyKeyword ? undefined : faultOf(node);
    if (fault) report(fault, node);
    const isType = inType || ts.isPartOfTypeNode(node) || ts.isTypeReferenceNode(node);
    ts.forEachChild(node, (child) => visit(child, isType));
  };
  visit(file, false);
  for (const { 0: comment, index } of file.text.matchAll(
    /@ts-(?:ignore|nocheck|expect-error)|\/\/\/\s*<reference/g,
  ))
    report(problems.unchecked(`"${comment}"`), index);
}
