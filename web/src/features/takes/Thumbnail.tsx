import { Film } from "lucide-react";
import { type ReactNode, useState } from "react";
import "./takes.css";

/** A picture of any shape in a wide frame, over a blurred copy of itself. */
export function Thumbnail({ url, placeholder = <Film /> }: { url?: string; placeholder?: ReactNode }) {
  const [brokenUrl, setBrokenUrl] = useState<string>();
  return (
    <div className="thumbnail">
      {url && url !== brokenUrl ? (
        <>
          <img className="thumbnail-blur" src={url} alt="" loading="lazy" draggable={false} />
          <img src={url} alt="" loading="lazy" draggable={false} onError={() => setBrokenUrl(url)} />
        </>
      ) : (
        placeholder
      )}
    </div>
  );
}
