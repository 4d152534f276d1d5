import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { FormDialog } from "@/shared/ui/FormDialog";
import { NumberField } from "@/shared/ui/NumberField";
import { numberIn } from "@/features/capture-options/captureDraft";
import { rateIn } from "@/features/capture-options/footageDraft";
import { addKeypoints, type KeypointFiles, useUploads } from "./uploads";

/** Asks for what a file of keypoints does not say: its video, or else the picture's size and rate. */
export function KeypointsDialog({ files }: { files: KeypointFiles }) {
  const [video, setVideo] = useState(files.video);
  const [typed, setTyped] = useState({
    width: "",
    height: "",
    rate: String(useUploads.getState().footage.framesPerSecond ?? ""),
  });
  const bound = (key: keyof typeof typed) => ({
    required: true,
    value: typed[key],
    onChange: (text: string) => setTyped({ ...typed, [key]: text }),
  });

  const add = useMutation({
    mutationFn: () => {
      const picture = video
        ? {}
        : { width: pixelsIn(typed.width), height: pixelsIn(typed.height), framesPerSecond: rateIn(typed.rate) };
      return Promise.resolve(addKeypoints({ ...files, video }, picture));
    },
  });

  return (
    <FormDialog
      title="Add keypoints"
      verb="Add"
      mutation={add}
      onClose={() => useUploads.setState({ pendingKeypoints: null })}
    >
      <p className="muted">
        {files.keypoints.name} is read as a zip of OpenPose's files, or as AlphaPose's JSON. A take's archive goes
        through Import instead.
      </p>
      {files.video ? (
        <p>They belong to {files.video.name}.</p>
      ) : (
        <label className="field">
          <span>Their video, if you have it</span>
          <input type="file" onChange={({ target }) => setVideo(target.files?.[0])} />
        </label>
      )}
      {!video && (
        <div className="field-row">
          <NumberField label="Picture width" unit="px" placeholder="1920" {...bound("width")} />
          <NumberField label="Picture height" unit="px" placeholder="1080" {...bound("height")} />
          <NumberField label="Frame rate" unit="fps" placeholder="30" {...bound("rate")} />
        </div>
      )}
    </FormDialog>
  );
}

function pixelsIn(text: string) {
  const pixels = numberIn(text) ?? NaN;
  if (!Number.isInteger(pixels) || pixels < 1) throw new Error("Width and height must be whole numbers of pixels.");
  return pixels;
}
