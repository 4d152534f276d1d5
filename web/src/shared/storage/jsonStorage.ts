/** JSON kept by the browser. Where it refuses, being full or private, the page works on from memory. */
export interface JsonStorage {
  get: <T>(key: string) => T | undefined;
  /** Undefined removes the key. */
  put: (key: string, value: unknown) => void;
  keys: () => string[];
}

export const persistentStorage = jsonStorageOn(() => localStorage);
export const tabStorage = jsonStorageOn(() => sessionStorage);

function jsonStorageOn(storage: () => Storage): JsonStorage {
  const prefix = "mocapweb.1.";
  return {
    get: <T>(key: string) => attempt(() => (JSON.parse(storage().getItem(prefix + key) ?? "null") as T) ?? undefined),
    put: (key, value) =>
      attempt(() =>
        value === undefined
          ? storage().removeItem(prefix + key)
          : storage().setItem(prefix + key, JSON.stringify(value)),
      ),
    keys: () =>
      (attempt(() => Object.keys(storage())) ?? [])
        .filter((key) => key.startsWith(prefix))
        .map((key) => key.slice(prefix.length)),
  };
}

function attempt<T>(action: () => T) {
  try {
    return action();
  } catch {
    return undefined;
  }
}
