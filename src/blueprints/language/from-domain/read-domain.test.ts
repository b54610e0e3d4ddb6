import { expect, it } from "vitest";
import { language } from "../index.ts";
import { semanticsOf } from "../meaning/semantics-of.ts";

const zoo = {
  domain_name: "Zoo",
  entities: [
    {
      name: "Animal Pen",
      attributes: {
        label: "string",
        size: "int",
        kind: "string",
        built: "date",
        closed: "date",
        constructor: "bool",
      },
      constraints: [
        "size >= 20 and size % 2 == 1",
        'kind in ["wet", "dry"]',
        "built < closed",
        "label must be unique",
        "size is nice",
      ],
    },
    { name: "Keeper", attributes: { größe: "number" }, relationships: ["has_many Animal Pens"] },
  ],
  domain_events: ["KeeperLeft"],
};
const source = { name: "zoo.json", text: JSON.stringify(zoo, null, 1) };

it("takes a domain only when a language is asked for", () => {
  expect([false, true].map((asked) => language.recognises(source, asked))).toEqual([false, true]);
});

it("makes a domain's names the vocabulary and its constraints the checks, and says which it could not", async () => {
  const found = [];
  const spec = language.adopt(await language.read([source], (one) => found.push(one), {}), { samples: [] });
  expect(found).toMatchObject([
    { code: "language/not-enforced", message: expect.stringContaining("size is nice"), line: 19 },
  ]);
  expect(await language.check(spec, {})).toEqual([]);
  expect(spec.programs.filter(({ fails }) => fails)).toHaveLength(4);

  const pen = (rest: string) =>
    `Animal_Pen p { label: "a", kind: "dry", built: 2001-01-01, closed: 2002-01-01, constructor: true, ${rest} }`;
  const texts = [
    pen("size: 23"),
    pen("size: 22"),
    pen("size: 23.5"),
    pen(""),
    pen("size: 23, keeper: p"),
    "KeeperLeft toString",
  ];
  const results = await (await semanticsOf(spec)).run(texts.map((text) => ({ text })));
  expect(
    results.map(({ problems }) => problems?.map(({ stage, message }) => `${stage}: ${message}`).join()),
  ).toEqual([
    undefined,
    'domain: Animal_Pen "p" breaks the rule: size >= 20 and size % 2 == 1.',
    'meaning: "size" must be of the type integer.',
    'meaning: "size" is missing.',
    'meaning: "keeper" must be the name of some Keeper.',
    'meaning: There is no record named "toString".',
  ]);
});
