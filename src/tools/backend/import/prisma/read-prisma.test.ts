import { expect, it } from "vitest";
import { imported } from "../../../../../test/support/imports.ts";

it("keeps Prisma's names, defaults and relations, over several files", async () => {
  const { entities, warnings } = await imported(
    "schema.prisma",
    `datasource db { provider = "postgresql" }
    model Post {
      id     Int     @id @default(autoincrement())
      /// Shown in lists
      title  String  @default("a \\"b\\"") @db.VarChar(80) @map("heading")
      state  State   @default(DRAFT)
      slug   String?
      author Author? @relation(fields: [slug], references: [handle])
      tags   Tag[]
      @@unique([title, state(sort: Desc)], name: "x")
      @@map("posts")
    }
    view Digest { id Int @unique }
    enum State {
      DRAFT @map("draft")
      LIVE
    }`,
    {
      "more.prisma": `model Author {
        id     String @id @default(cuid())
        handle String @unique
        posts  Post[]
      }
      model Tag {
        name  String @id
        posts Post[]
      }`,
    },
  );
  expect(entities).toEqual({
    Post: [
      "id: int primary generated",
      "/// Shown in lists",
      'title: string max 80 = "a \\"b\\"" column "heading"',
      "state: draft | LIVE = draft",
      'slug: Author? references handle on delete null column "slug"',
      'tags: Tag[] many to many column "_PostToTag"',
      "unique (title, state)",
    ],
    Author: ['table "Author"', "id: text primary generated", "handle: text unique", "posts: Post[] via slug"],
    Tag: ['table "Tag"', "name: text primary", "posts: Post[] via tags"],
  });
  expect(warnings).toEqual(["13: The view Digest is left out: a spec cannot say it."]);
});

it("points at a type that is not declared", async () => {
  const { errors } = await imported("a.prisma", "model A {\n  id Strnig @id\n}");
  expect(errors).toEqual(["2: A.id has the type Strnig, which is not declared."]);
});
