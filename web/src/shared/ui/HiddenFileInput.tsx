import type { ComponentProps } from "react";

/** Opened by a click on its ref. */
export function HiddenFileInput({ onFiles, ...input }: ComponentProps<"input"> & { onFiles: (files: File[]) => void }) {
  return (
    <input
      type="file"
      hidden
      onChange={({ target }) => {
        onFiles([...(target.files ?? [])]);
        // Otherwise picking the same file again would be no change.
        target.value = "";
      }}
      {...input}
    />
  );
}
