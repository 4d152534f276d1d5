import { Check, CircleAlert } from "lucide-react";
import "./overlays.css";
import { useToast } from "./toasts";

export function ToastOutlet() {
  const { toast } = useToast();
  return (
    <div role="status">
      {toast && (
        <p className="toast" data-tone={toast.tone}>
          {toast.tone === "danger" ? <CircleAlert /> : <Check />}
          {toast.message}
        </p>
      )}
    </div>
  );
}
