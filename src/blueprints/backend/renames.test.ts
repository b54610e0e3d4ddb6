import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { commandIn } from "../../../test/support/cli.ts";
import { readFiles, writeFiles } from "../../../test/support/folders.ts";
import { createMill } from "../../index.ts";

const specWith = (entity) =>
  `service Inn\n${entity} {\n  a: string\n  event Made on create\n}\nGuest { name: string }\n`;
const [OLD, NEW] = ["src/modules/reservation/reservation", "src/modules/booking/booking"];

/** A delivered service with a handler, a file of the user's own beside it, and one elsewhere that uses the entity. */
async function edited() {
  const { cwd, home, specmill } = commandIn();
  const mill = await createMill({ home });
  onTestFinished(() => mill.close());
  const out = join(cwd, "inn");
  const build = (text) =>
    mill.start({ input: { text, name: "inn.mill" }, out, yes: true, allowDataLoss: true, verify: "static" });
  await build(specWith("Reservation"));
  const handlers = readFiles(out)[`${OLD}.handlers.ts`];
  writeFiles(out, {
    [`${OLD}.handlers.ts`]: `${handlers}\nexport { mail } from "./mail.js";\n`,
    "src/modules/reservation/mail.ts": 'export const mail = "Reservation made";\n',
    "src/report.ts": `import { ReservationService } from "./modules/reservation/reservation.service.js";\n// A Reservation\nexport const uses = ReservationService;\n`,
  });
  return { specmill, out, build };
}

it("carries edits and the user's own files along with a renamed entity, and undoes that", async () => {
  const { specmill, out, build } = await edited();
  const before = readFiles(out);
  const result = await build(specWith("Booking was Reservation"));
  const files = readFiles(out);
  expect(Object.keys(files).filter((path) => path.startsWith("src/modules/reservation"))).toEqual([]);
  expect(files[`${NEW}.handlers.ts`]).toMatch(
    /class BookingHandlers[\s\S]*export \{ mail \} from "\.\/mail\.js"/,
  );
  expect(files["src/modules/booking/mail.ts"]).toBe(before["src/modules/reservation/mail.ts"]);
  expect(files["src/report.ts"]).toBe(
    'import { BookingService } from "./modules/booking/booking.service.js";\n// A Reservation\nexport const uses = BookingService;\n',
  );
  expect(result.risks.filter(({ level }) => level === "high")).toEqual([]);
  expect(result.risks).toContainEqual({
    level: "medium",
    summary: expect.stringMatching(/follow a rename.*mail\.ts/),
  });

  await specmill("undo", "inn");
  expect(readFiles(out)).toEqual(before);
});

it("keeps the edits of an entity that is removed, as a high risk", async () => {
  const { out, build } = await edited();
  const { risks } = await build("service Inn\nGuest { name: string }\n");
  expect(
    Object.keys(readFiles(out))
      .filter((path) => path.startsWith("src/modules/reservation"))
      .sort(),
  ).toEqual(["src/modules/reservation/mail.ts", `${OLD}.handlers.ts`]);
  expect(risks).toEqual(
    expect.arrayContaining([
      {
        level: "high",
        summary: expect.stringMatching(/no longer be compiled or run: .*mail\.ts, .*handlers\.ts/),
      },
      { level: "high", summary: expect.stringContaining("The event Made is no longer published") },
    ]),
  );
});
