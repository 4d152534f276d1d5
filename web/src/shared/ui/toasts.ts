import { create } from "zustand";

interface Toast {
  message: string;
  tone: "plain" | "danger";
}

export const useToast = create<{ toast: Toast | null }>(() => ({ toast: null }));

let timer: ReturnType<typeof setTimeout> | undefined;

export function showToast(message: string, tone: Toast["tone"] = "plain") {
  useToast.setState({ toast: { message, tone } });
  clearTimeout(timer);
  timer = setTimeout(() => useToast.setState({ toast: null }), tone === "danger" ? 8000 : 3000);
}
