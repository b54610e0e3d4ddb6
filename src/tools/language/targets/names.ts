import { slugOf, typeNameOf } from "../../code/names.ts";

/** What a language's package is called, in each ecosystem's style. The suffix keeps it from being a keyword. */
export function namesOf(name: string) {
  const stem = slugOf(name).replace(/-parser$/, "");
  const words = `${/^\d/.test(stem) ? "language-" : ""}${stem}-parser`;
  return {
    dashed: `${stem}-parser`,
    snake: words.replaceAll("-", "_"),
    joined: words.replaceAll("-", ""),
    // In C#, a namespace should not have the name of a class in it, such as `JsonParser`.
    pascal: `${typeNameOf(stem)}Syntax`,
  };
}

export type Names = ReturnType<typeof namesOf>;
