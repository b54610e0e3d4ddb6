import { Lexer, type MarkedToken, type Token } from "marked";
import { createElement, Fragment, type ReactNode, useMemo } from "react";
import { Code } from "../parts/code.tsx";
import { Scroll } from "../parts/scroll.tsx";
import { Diff } from "../plan/diff.tsx";
import { Mermaid } from "./mermaid.tsx";

/**
 * Markdown as elements, never as HTML. Links, images and tags are shown as they were written, and so is emphasis
 * by one star or underscore, which in a user's text is more likely a product or a name.
 */
export function Markdown({ text, afterIntro }: { text: string; afterIntro?: ReactNode }) {
  const tokens = useMemo(() => {
    const [first, ...rest] = new Lexer().lex(text);
    // The title is the spec's name, which the page has shown.
    return !first || (first.type === "heading" && first.depth === 1) ? rest : [first, ...rest];
  }, [text]);
  const section = tokens.findIndex((token) => token.type === "heading" && token.depth > 1);
  const split = section < 0 ? tokens.length : section;
  return (
    <div className="markdown">
      {elementsOf(tokens.slice(0, split))}
      {afterIntro}
      {elementsOf(tokens.slice(split))}
    </div>
  );
}

/** Whether the document has a code block that is shown as a diff. */
export function hasDiffBlock(text: string): boolean {
  return new Lexer().lex(text).some((token) => token.type === "code" && token.lang === "diff");
}

function elementsOf(tokens: Token[]): ReactNode {
  return tokens.map((token, index) => <Fragment key={index}>{elementOf(token as MarkedToken)}</Fragment>);
}

function elementOf(token: MarkedToken): ReactNode {
  switch (token.type) {
    case "space":
      return null;
    case "heading":
      // The page has the first level.
      return createElement(`h${Math.max(token.depth, 2)}`, null, elementsOf(token.tokens));
    case "paragraph":
      return <p>{elementsOf(token.tokens)}</p>;
    case "blockquote":
      return <blockquote>{elementsOf(token.tokens)}</blockquote>;
    case "list":
      return token.ordered ? (
        <ol start={token.start || 1}>{elementsOf(token.items)}</ol>
      ) : (
        <ul>{elementsOf(token.items)}</ul>
      );
    case "list_item":
      return <li>{elementsOf(token.tokens)}</li>;
    case "table":
      return (
        <Scroll className="table">
          <table>
            <thead>
              <tr>
                {token.header.map(({ tokens }, index) => (
                  <th key={index}>{elementsOf(tokens)}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {token.rows.map((cells, row) => (
                <tr key={row}>
                  {cells.map(({ tokens }, index) => (
                    <td key={index}>{elementsOf(tokens)}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroll>
      );
    case "code":
      if (token.lang === "mermaid") return <Mermaid source={token.text} />;
      return token.lang === "diff" ? (
        <Diff patch={token.text} className="code" />
      ) : (
        <Code text={token.text} />
      );
    case "codespan":
      return <code>{token.text}</code>;
    case "strong":
      return token.raw.startsWith("*") ? <strong>{elementsOf(token.tokens)}</strong> : token.raw;
    case "text":
      return token.tokens ? elementsOf(token.tokens) : token.raw;
    case "escape":
      return token.text;
    case "br":
      return <br />;
    default:
      return token.raw;
  }
}
