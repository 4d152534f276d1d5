import { CircleAlert, RotateCw, Upload as UploadIcon, X } from "lucide-react";
import { ErrorText } from "@/shared/ui/ErrorText";
import { formatBytes } from "@/shared/ui/format";
import { IconButton } from "@/shared/ui/IconButton";
import { Progress } from "@/shared/ui/Progress";
import { Thumbnail } from "@/features/takes/Thumbnail";
import { removeUpload, retryUpload, type Upload } from "@/features/uploads/uploads";

export function UploadCard({ upload }: { upload: Upload }) {
  const { file, status } = upload;
  const failed = status === "failed";
  return (
    <li className="card">
      <div className="card-picture">
        <Thumbnail placeholder={failed ? <CircleAlert /> : <UploadIcon />} />
        <span className="card-duration">{formatBytes(file.size)}</span>
      </div>
      <div className="card-title">
        <h2 className="truncate" title={file.name}>
          {file.name}
        </h2>
        <IconButton icon={X} label={failed ? "Dismiss" : "Cancel upload"} onClick={() => removeUpload(upload)} />
      </div>
      <div className="card-foot">
        {status === "waiting" && <Progress label="Waiting to upload" />}
        {status === "sending" && <Progress label="Uploading" share={upload.share} />}
        {failed && (
          <>
            <ErrorText text={upload.error} />
            <button className="button" onClick={() => retryUpload(upload)}>
              <RotateCw /> Retry
            </button>
          </>
        )}
      </div>
    </li>
  );
}
