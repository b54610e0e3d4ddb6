import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";

/** `SPECMILL_HOME`, or Specmill's folder among the user's application data. */
export function defaultHome(env = process.env, platform = process.platform): string {
  if (env.SPECMILL_HOME) return resolve(env.SPECMILL_HOME);
  if (platform === "win32") return join(env.LOCALAPPDATA || join(homedir(), "AppData", "Local"), "specmill");
  if (platform === "darwin") return join(homedir(), "Library", "Application Support", "specmill");
  const data = env.XDG_DATA_HOME;
  return join(data && isAbsolute(data) ? data : join(homedir(), ".local", "share"), "specmill");
}
