import { useMutation } from "@tanstack/react-query";
import { showToast } from "../ui/toasts";
import { reloadTake } from "./queries";

/** A change to a take that has no form in which to show its error. */
export const useTakeCommand = (id: string, command: (id: string) => Promise<void>) =>
  useMutation({
    mutationFn: () => command(id),
    onError: (error) => showToast(error.message, "danger"),
    onSettled: () => reloadTake(id),
  });
