// Runs a transformers.js model for the parent process, which first sends the settings and then lists of texts.
const TEXTS_PER_BATCH = 16;

process.on("disconnect", () => process.exit());
process.once("message", (settings) =>
  load(settings).then(({ extract, device }) => {
    process.on("message", (texts) =>
      embed(extract, texts).then((vectors) => process.send({ vectors }), fail),
    );
    process.send({ device });
  }, fail),
);

function fail(error) {
  const cause = error.cause?.message ? ` (${error.cause.message})` : "";
  process.send({ error: `${error.message}${cause}` });
}

async function load({ library, model, cacheDir, hub, devices }) {
  const { env, pipeline } = require(library);
  let [downloading, unreachable] = [false, undefined];
  env.cacheDir = cacheDir;
  if (hub) env.remoteHost = hub;
  env.fetch = (...request) => {
    downloading = true;
    process.send({ waitingFor: "network" });
    return fetch(...request).catch((error) => {
      unreachable = error;
      throw error;
    });
  };
  const progress_callback = ({ status, file, loaded, total }) => {
    const weights = file?.includes(".onnx");
    if (!downloading) return;
    if (status === "progress") process.send({ waitingFor: "network", ...(weights && { loaded, total }) });
    if (status === "done" && weights) process.send({ waitingFor: "model" });
  };

  for (const device of devices) {
    try {
      // Full precision, because a quantised model's vectors vary with the device and with the rest of the batch.
      const extract = await pipeline("feature-extraction", model, {
        device,
        dtype: "fp32",
        progress_callback,
      });
      await embed(extract, ["A device counts once it has run the model."]);
      return { extract, device };
    } catch (error) {
      if (unreachable || device === devices.at(-1)) throw unreachable ?? error;
      downloading = false;
    }
  }
}

/** A batch is padded to its longest text, so texts of like length go together. */
async function embed(extract, texts) {
  const order = [...texts.keys()].sort((a, b) => texts[a].length - texts[b].length);
  const vectors = [];
  for (let from = 0; from < order.length; from += TEXTS_PER_BATCH) {
    const batch = order.slice(from, from + TEXTS_PER_BATCH);
    const { data, dims } = await extract(
      batch.map((at) => texts[at]),
      { pooling: "mean" },
    );
    for (const [row, at] of batch.entries()) vectors[at] = data.slice(row * dims[1], (row + 1) * dims[1]);
    process.send({ waitingFor: "model" });
  }
  return vectors;
}
