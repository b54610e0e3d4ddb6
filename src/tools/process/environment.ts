import { variablesLike } from "./run-process.ts";

const TOOLS =
  /^(HOME|USERPROFILE|(LOCAL)?APPDATA|XDG_\w+_HOME|JAVA_HOME|GOROOT|GOCACHE|PYENV_(ROOT|VERSION)|(ASDF|MISE)_DATA_DIR|CXX|CMAKE_(PREFIX_PATH|GENERATOR)|SDKROOT)$/i;
const REGISTRIES =
  /^((HTTPS?|ALL|NO)_PROXY|SSL_CERT_(FILE|DIR)|(REQUESTS|CURL)_CA_BUNDLE|PIP_\w+|NPM_CONFIG_(REGISTRY|USERCONFIG|CACHE|CAFILE|(HTTPS_|NO)?PROXY)|NODE_EXTRA_CA_CERTS|MAVEN_(OPTS|ARGS)|JAVA_TOOL_OPTIONS|GO(PROXY|SUMDB|NOSUMDB|NOPROXY|PRIVATE|INSECURE|AUTH))$/i;

/** What a compiler needs to find itself and its caches. */
export function toolVariables(): Record<string, string> {
  return variablesLike(TOOLS);
}

/** What a package client needs to reach its registry. These may hold a password, so they never meet a package's code. */
export function registryVariables(): Record<string, string> {
  return { ...toolVariables(), ...variablesLike(REGISTRIES) };
}
