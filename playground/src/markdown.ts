// A statement as elements. Only the tokens of the Markdown library are used, never its HTML, so a
// statement's own HTML stays text, and no image or link reaches the network.

import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";
import { make } from "./dom";

type Child = Node | string;

const children = (tokens: Token[] = []): Child[] => (tokens as MarkedToken[]).flatMap(render);

const withoutEntities = (text: string) =>
  text.replace(
    /&#?\w+;/g,
    (entity) =>
      new DOMParser().parseFromString(`<p>${entity}`, "text/html").body.textContent ?? entity,
  );

function table({ header, rows }: Tokens.Table): HTMLElement {
  const row = (tag: "th" | "td", cells: Tokens.TableCell[]) =>
    make("tr", "", ...cells.map((cell) => make(tag, "", ...children(cell.tokens))));
  return make("table", "", row("th", header), ...rows.map((cells) => row("td", cells)));
}

function render(token: MarkedToken): Child | Child[] {
  switch (token.type) {
    case "space":
    case "def":
      return [];
    case "heading":
      return make("h3", "", ...children(token.tokens));
    case "paragraph":
      return make("p", "", ...children(token.tokens));
    case "blockquote":
    case "strong":
    case "em":
    case "del":
      return make(token.type, "", ...children(token.tokens));
    case "hr":
    case "br":
      return make(token.type, "");
    case "code":
      return make("pre", token.lang === "c" ? "quoted-c" : "", token.text);
    case "codespan":
      return make("code", "", token.text);
    case "list": {
      const list = make(
        token.ordered ? "ol" : "ul",
        "",
        ...token.items.map((item) => make("li", "", ...children(item.tokens))),
      );
      if (token.start) list.setAttribute("start", String(token.start));
      return list;
    }
    case "table":
      return table(token);
    case "link":
    case "image":
      return token.text === token.href
        ? token.href
        : [...children(token.tokens), ` (${token.href})`];
    case "text":
      return token.tokens ? children(token.tokens) : withoutEntities(token.text);
    case "escape":
      return token.text;
    default:
      return token.raw;
  }
}

export function markdown(text: string): Child[] {
  try {
    return children(Lexer.lex(text));
  } catch {
    // It is nested deeper than the browser's stack.
    return [make("pre", "", text)];
  }
}
