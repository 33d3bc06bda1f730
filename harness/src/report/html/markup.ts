import { figure, markupText } from "../../support/text.js";

/** Finished HTML. Anything else that is put into a page is escaped. */
export interface Markup {
  readonly html: string;
}

export type Content = Markup | string | number | undefined | false | readonly Content[];

/** One part of the page, with a link in its navigation. */
export interface Section {
  readonly id: string;
  readonly title: string;
  readonly body: Content;
}

export function markup(strings: TemplateStringsArray, ...contents: Content[]): Markup {
  return { html: strings.map((text, index) => text + rendered(contents[index])).join("") };
}

function rendered(content: Content): string {
  if (content === undefined || content === false) return "";
  if (typeof content === "string") return markupText(content);
  if (typeof content === "number") return figure(content);
  return "html" in content ? content.html : content.map(rendered).join("");
}

export function list(items: readonly Content[]): Content {
  return items.length > 0 && markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`;
}

/** A parser drops the first newline of a `pre`, so it gets one to drop. */
export function block(text: string): Markup {
  return markup`<pre tabindex="0">\n${text.trimEnd()}</pre>`;
}

/** A table that scrolls by itself on a narrow screen. Each row's first cell is its heading. */
export function grid(label: string, titles: readonly Content[], rows: readonly (readonly Content[])[]): Markup {
  const head = titles.map((title) => markup`<th scope="col">${title}</th>`);
  const body = rows.map(
    ([first, ...rest]) =>
      markup`<tr><th scope="row">${first}</th>${rest.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`,
  );
  return markup`<div class="scroll" role="region" aria-label="${label}" tabindex="0">
<table><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table></div>`;
}
