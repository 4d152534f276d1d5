import type { StudioState } from "./state";

/** Without those that an undo has since resolved. */
export const currentConflicts = ({ conflicts, snapshot }: Pick<StudioState, "conflicts" | "snapshot">) =>
  conflicts.filter(({ earlier, later }) =>
    snapshot.annotations.some(({ id, overruledBy }) => id === earlier.id && overruledBy === later.id),
  );
