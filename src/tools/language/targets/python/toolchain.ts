import { delimiter } from "node:path";
import { fetchRuntime } from "../../../process/fetch-runtime.ts";
import type { Toolchain } from "../toolchain/toolchain.ts";

const RUNTIME = "antlr4-python3-runtime";
const VERSION = "4.13.2";

export const toolchain: Toolchain = {
  tools: [{ name: "Python", programs: ["python3", "python"], args: ["--version"], least: "3.10" }],
  async steps({ programs: [python = ""], names, signal }) {
    const install = ["-m", "pip", "install", "--quiet", "--no-input", "--only-binary=:all:", "--retries=1"];
    const runtime = await fetchRuntime(
      {
        name: `${RUNTIME}-${VERSION}`,
        fetch: (into) => ({ argv: [python, ...install, "--target", into, `${RUNTIME}==${VERSION}`] }),
      },
      signal,
    );
    // `-S` leaves out what is installed on this machine, which the package must not depend on.
    const env = { PYTHONPATH: ["src", runtime].join(delimiter), PYTHONUTF8: "1" };
    return {
      compile: [{ argv: [python, "-I", "-m", "compileall", "-q", "src", "tests"] }],
      parse: { argv: [python, "-S", "-m", names.snake], env },
      test: { argv: [python, "-S", "-m", "unittest", "discover", "tests"], env },
    };
  },
};
