import { arrange } from "../../graph/custom/arrange.ts";
import { toMermaid } from "../../graph/mermaid.ts";
import { loadConfig } from "../config.ts";
import { EXIT } from "../exit-status.ts";
import type { CommonFlags } from "../flags.ts";
import { stdout } from "../terminal.ts";

export async function graph({ json }: CommonFlags): Promise<number> {
  const arrangement = arrange((await loadConfig()).nodes ?? []);
  const mermaid = toMermaid(arrangement);
  if (json) stdout.json({ nodes: Object.keys(arrangement.pipelineNodes), mermaid });
  else stdout.line(mermaid);
  return EXIT.done;
}
