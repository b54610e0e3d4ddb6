import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { toolVariables } from "../../../process/environment.ts";
import { Unavailable } from "../../../process/fetch-runtime.ts";
import { runProcess } from "../../../process/run-process.ts";
import { withScratch } from "../../../process/with-scratch.ts";
import { OUTPUT, type Toolchain } from "../toolchain/toolchain.ts";
import probe from "./static/probe.cmake?raw";

const SECONDS = 120;
const BUILD = `./${OUTPUT}/build`;
/** Most of the time goes on the runtime's headers, which a unity build reads once for each program. */
const SETTINGS = [
  "CMAKE_UNITY_BUILD=ON",
  "CMAKE_UNITY_BUILD_BATCH_SIZE=0",
  "CMAKE_BUILD_TYPE=None",
  "FETCHCONTENT_FULLY_DISCONNECTED=ON",
];

export const toolchain: Toolchain = {
  tools: [{ name: "CMake", programs: ["cmake"], args: ["--version"], least: "3.20" }],
  // C++ has no registry to fetch the runtime from.
  whatElse: ([cmake = ""], signal) =>
    withScratch(tmpdir(), async (cwd) => {
      await writeFile(join(cwd, "CMakeLists.txt"), probe);
      const options = { cwd, seconds: SECONDS, env: toolVariables(), signal };
      const { status, stdout } = await runProcess(cmake, ["-S", ".", "-B", "build"], options);
      const version = /runtime is (\S+)/.exec(stdout)?.[1];
      if (status === 0 && version) return `antlr4-runtime ${version}`;
      throw new Unavailable(
        status === 0
          ? "This needs ANTLR's C++ runtime 4.13, and it was not found. Install it, or name its folder in CMAKE_PREFIX_PATH."
          : "This needs a C++ compiler and a build tool that CMake can use, and one was not found.",
      );
    }),
  steps: async ({ programs: [cmake = ""] }) => ({
    compile: [
      {
        argv: [cmake, "-S", ".", "-B", BUILD, "--log-level=WARNING", ...SETTINGS.map((text) => `-D${text}`)],
      },
      { argv: [cmake, "--build", BUILD], env: { MAKEFLAGS: "-s" } },
    ],
    parse: { argv: [`${BUILD}/parse`] },
    test: { argv: [`${BUILD}/samples_test`] },
  }),
};
