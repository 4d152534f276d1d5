import { Archive, Ban, Download, Ellipsis, Pencil, RotateCw, Trash2 } from "lucide-react";
import { useState } from "react";
import { motionUrl } from "@/shared/api/results";
import { hasResult, isEditable, isOwned, isWorking, type Take } from "@/shared/api/take";
import { archiveUrl, cancelTake } from "@/shared/api/takeRoutes";
import { IconButton } from "@/shared/ui/IconButton";
import { Menu, MenuItem, MenuLink, MenuSeparator } from "@/shared/ui/Menu";
import { DeleteDialog } from "./DeleteDialog";
import { formats } from "./formats";
import { RenameDialog } from "./RenameDialog";
import { useRetry } from "./useRetry";
import { useTakeCommand } from "./useTakeCommand";

export function TakeMenu({ take, onDeleted }: { take: Take; onDeleted?: () => void }) {
  const [dialog, setDialog] = useState<"rename" | "delete" | null>(null);
  const cancel = useTakeCommand(take.id, cancelTake);
  const retry = useRetry(take);
  const close = () => setDialog(null);

  return (
    <>
      <Menu trigger={<IconButton icon={Ellipsis} label={`Actions for ${take.name}`} title="Actions" />}>
        {isEditable(take) && (
          <>
            <MenuItem onSelect={() => setDialog("rename")}>
              <Pencil /> Rename
            </MenuItem>
            {isWorking(take) ? (
              <MenuItem onSelect={() => cancel.mutate()}>
                <Ban /> Cancel
              </MenuItem>
            ) : (
              <MenuItem onSelect={retry.start}>
                <RotateCw /> {take.status === "done" ? "Solve again" : "Retry"}
              </MenuItem>
            )}
          </>
        )}
        {hasResult(take) &&
          formats.map(({ extension, name }) => (
            <MenuLink key={extension} href={motionUrl(take.id, extension)} download>
              <Download /> Download {name}
            </MenuLink>
          ))}
        <MenuLink
          href={archiveUrl(take.id)}
          download
          title="The video, settings, motion and edits, to import into another server"
        >
          <Archive /> Export archive
        </MenuLink>
        {isOwned(take) && (
          <>
            <MenuSeparator />
            <MenuItem danger onSelect={() => setDialog("delete")}>
              <Trash2 /> Delete
            </MenuItem>
          </>
        )}
      </Menu>
      {retry.dialog}
      {dialog === "rename" && <RenameDialog take={take} onClose={close} />}
      {dialog === "delete" && <DeleteDialog take={take} onClose={close} onDeleted={onDeleted} />}
    </>
  );
}
