/** A suite that someone else wrote may read only the environment variables that start with this. */
export const ENV_PREFIX = "API_";

/** `clientId` gives `API_CLIENT_ID`. */
export function envNameOf(variable: string): string {
  const words = variable.replace(/([a-z\d])([A-Z])/g, "$1_$2").replace(/\W+/g, "_");
  return ENV_PREFIX + words.toUpperCase().replace(/^API_/, "");
}
