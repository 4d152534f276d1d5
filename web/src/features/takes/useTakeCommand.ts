import { useMutation } from "@tanstack/react-query";
import { reloadTake } from "@/shared/api/queries";
import { showToast } from "@/shared/ui/toasts";

/** A change to a take that has no form in which to show its error. */
export const useTakeCommand = (id: string, command: (id: string) => Promise<void>) =>
  useMutation({
    mutationFn: () => command(id),
    onError: (error) => showToast(error.message, "danger"),
    onSettled: () => reloadTake(id),
  });
