import { fetchRuntime } from "../../../process/fetch-runtime.ts";
import { OUTPUT, type Toolchain } from "../toolchain/toolchain.ts";
import mod from "./static/go.mod?raw";
import sum from "./static/go.sum?raw";

const [COMMAND, TESTS] = [`./${OUTPUT}/parse.exe`, `./${OUTPUT}/tests.exe`];
const ALONE = { GOTOOLCHAIN: "local", GOWORK: "off", CGO_ENABLED: "0" };
/** Optimising a large generated parser takes a third of the build. The runtime, where the time goes, is optimised. */
const UNOPTIMISED = "-gcflags=./...=-N -l";

export const toolchain: Toolchain = {
  tools: [{ name: "Go", programs: ["go"], args: ["version"], least: "1.22" }],
  async steps({ programs: [go = ""], signal }) {
    const modules = await fetchRuntime(
      {
        name: "antlr4-go-4.13.1",
        files: { "go.mod": mod, "go.sum": sum },
        fetch: (into) => ({
          argv: [go, "mod", "download", "-modcacherw"],
          env: { ...ALONE, GOMODCACHE: into },
        }),
      },
      signal,
    );
    // Without its folder's path in it, what was compiled for one staged package serves the next.
    const env = { ...ALONE, GOMODCACHE: modules, GOPROXY: "off", GOFLAGS: "-trimpath -buildvcs=false" };
    return {
      compile: [
        { argv: [go, "build", UNOPTIMISED, "-o", COMMAND, "./cmd/parse"], env },
        { argv: [go, "test", UNOPTIMISED, "-c", "-vet=off", "-o", TESTS, "."], env },
      ],
      parse: { argv: [COMMAND] },
      test: { argv: [TESTS] },
    };
  },
};
