/** A random GUID. `crypto.randomUUID` is missing on a page served over plain HTTP by another machine. */
export const newId = () =>
  [4, 2, 2, 2, 6]
    .map((bytes) =>
      Array.from(crypto.getRandomValues(new Uint8Array(bytes)), (byte) => byte.toString(16).padStart(2, "0")).join(""),
    )
    .join("-");
