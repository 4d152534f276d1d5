/** What may stand in for the silhouette tracker's own estimate of the background, by its upload part: one a view. */
export type SilhouetteFiles = Partial<Record<"background" | "mask", File[]>>;

export const noSilhouetteFiles: SilhouetteFiles = {};
