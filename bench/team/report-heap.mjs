// Loaded into a process under measurement. It answers any message with what a full collection leaves, in MB.
process.on("message", () => {
  globalThis.gc();
  process.send(process.memoryUsage().heapUsed / 2 ** 20);
});
