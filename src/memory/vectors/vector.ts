/** The same direction with a length of 1. A vector of zeros stays as it is. */
export function normalise(values: ArrayLike<number>): Float32Array {
  const vector = Float32Array.from(values);
  const length = Math.sqrt(dot(vector, vector));
  return length === 0 ? vector : vector.map((value) => value / length);
}

/** Of two normalised vectors, this is their cosine. */
export function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at] as number) * (b[at] as number);
  return sum;
}

export function toBytes(vector: Float32Array | Int8Array): Buffer {
  return Buffer.from(vector.buffer, vector.byteOffset, vector.byteLength);
}

/** pg's buffers lie anywhere in a shared pool, so they are copied to be aligned. */
export function fromBytes(bytes: ArrayBuffer | Uint8Array): ArrayBuffer {
  return ArrayBuffer.isView(bytes) ? new Uint8Array(bytes).buffer : bytes;
}
