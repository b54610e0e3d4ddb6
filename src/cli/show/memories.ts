import type { Memory } from "../../core/memory.ts";
import { indent, type Paint } from "../terminal.ts";

const MAX_CHARACTERS = 400;

export function showMemory(memory: Memory & { score?: number }, paint: Paint): string {
  const { id, text, type, kind, run, at, score } = memory;
  const about = [type, kind, at.slice(0, 10), run && `run ${run}`].filter(Boolean).join(" · ");
  const head = [score?.toFixed(2), paint("cyan", id), paint("dim", about)].filter(Boolean).join("  ");
  return `${head}\n${indent(text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text.trim())}`;
}
