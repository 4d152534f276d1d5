import type { CaptureOptions } from "@/shared/api/take";

/** Capture options as typed. */
export type CaptureDraft = Record<keyof CaptureOptions, string>;

/** The ranges are the server's. Checking them here spares the user an upload that would be refused. */
export const captureFields = [
  { key: "heightMetres", label: "Height", unit: "m", least: 0.5, most: 2.75 },
  { key: "focalLengthMillimetres", label: "Focal length", unit: "mm", least: 8, most: 1200 },
] as const;

export const draftOf = (options?: CaptureOptions): CaptureDraft => ({
  heightMetres: String(options?.heightMetres ?? ""),
  focalLengthMillimetres: String(options?.focalLengthMillimetres ?? ""),
});

export const optionsOf = (draft: CaptureDraft): CaptureOptions => ({
  heightMetres: numberIn(draft.heightMetres),
  focalLengthMillimetres: numberIn(draft.focalLengthMillimetres),
});

/** The first field that is neither empty nor in its range. */
export function faultIn(draft: CaptureDraft) {
  const field = captureFields.find(({ key, least, most }) => {
    const value = numberIn(draft[key]);
    return value !== null && !(value >= least && value <= most);
  });
  return (
    field && { key: field.key, message: `${field.label} must be from ${field.least} to ${field.most} ${field.unit}.` }
  );
}

export const numberIn = (text: string) => (text.trim() === "" ? null : Number(text.replace(",", ".")));
