import { Check, Copy } from "lucide-react";
import { useRef, useState } from "react";

/** A link or token that the server gives only once. */
export function Secret({ label, value, detail }: { label: string; value: string; detail: string }) {
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy() {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      setCopied(value);
    } catch {
      // Over plain HTTP there is only the old way. Failing that too, the text is at least selected.
      if (document.execCommand("copy")) setCopied(value);
    }
  }

  return (
    <div className="secret field">
      <input ref={field} aria-label={label} readOnly value={value} onFocus={(event) => event.target.select()} />
      <button className="button primary" onClick={() => void copy()}>
        {copied === value ? <Check /> : <Copy />} {copied === value ? "Copied" : "Copy"}
      </button>
      <p>{detail}</p>
    </div>
  );
}
