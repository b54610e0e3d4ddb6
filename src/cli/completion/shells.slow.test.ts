import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { BIN, commandIn, launch, pathWithCommand } from "../../../test/support/cli.ts";
import { describeNeeding } from "../../../test/support/needs.ts";

/** Each without the user's own settings, and the line that stands in for its start-up file. */
const SHELLS = {
  bash: ["bash --norc -i", ""],
  zsh: ["zsh -f -i", "bindkey -e; "],
  fish: ["fish --no-config -i", ""],
};

for (const [shell, [start, settings]] of Object.entries(SHELLS)) {
  const present =
    process.platform === "linux" &&
    ["script", shell].every((name) => spawnSync(name, ["--version"]).status === 0);
  describeNeeding({ what: `${shell} and util-linux's script`, present }, shell, () => {
    it("completes at the Tab key, set up as the manual says", async () => {
      const { cwd, home, env } = commandIn({
        "my grammar.abnf": "bit = %x30-31\n",
        "parser/README.md": "",
        "particle.txt": "",
        "specmill.config.mjs":
          'import { writeFileSync } from "node:fs"; writeFileSync("ran", ""); export default {};',
      });
      const { run } = (
        await launch(process.execPath, [BIN, "build", "no.abnf", "--json"], { cwd: home, env }).done
      ).json();
      const { child, output, done } = launch("script", ["-qefc", start, "/dev/null"], {
        cwd,
        env: { ...env, HOME: home, TERM: "xterm", PATH: pathWithCommand() },
        input: null,
      });
      onTestFinished(() => void child.kill());
      const enter = async (keys: string) => {
        output.stdout = "";
        child.stdin.write(`${keys}\r`);
        return vi.waitFor(() => /^\[.*\](?=end\r)/m.exec(output.stdout.replaceAll("\r[", "\n["))[0], {
          timeout: 60_000,
        });
      };
      // Ctrl-A goes to the start of the line, so that it is printed and not run.
      const completed = (typed: string) => enter(`specmill ${typed}\t\x01printf '[%s]' \x05; echo end`);

      const [, setUp] = new RegExp(`\`\`\`${shell}\\n(.*)`).exec(readFileSync("docs/cli.md", "utf8"));
      await enter(`${settings}${setUp}; echo '[]'end`);
      for (const [typed, words] of Object.entries({
        bui: "[build]",
        "build --allow-n": "[build][--allow-native]",
        "build --verify s": "[build][--verify][static]",
        "build --kind=ma": "[build][--kind=mapping]",
        "build -m ollama:qwen3 my": "[build][-m][ollama:qwen3][my grammar.abnf]",
        "build --accept=my": "[build][--accept=my grammar.abnf]",
        "drift par": "[drift][parser]",
        "log ": `[log][${run}]`,
      })) {
        expect((await completed(typed)).replace("/]", "]"), typed).toBe(`[specmill]${words}`);
      }
      expect(existsSync(join(cwd, "ran"))).toBe(false);
      child.stdin.write("exit\r");
      await done;
    });
  });
}
