import { ChevronDown, ChevronRight, Download } from "lucide-react";
import { useState } from "react";
import { Link, useLocation } from "wouter";
import { motionUrl } from "@/shared/api/results";
import { useAccount } from "@/shared/api/session";
import { hasResult, type Take } from "@/shared/api/take";
import { NameButton } from "@/shared/people/NameButton";
import { Menu, MenuItem, MenuLink, MenuSeparator } from "@/shared/ui/Menu";
import { usePageTitle } from "@/shared/ui/usePageTitle";
import { DownloadRevision } from "@/features/export/DownloadRevision";
import { ExportDialog } from "@/features/export/ExportDialog";
import { AccountMenu } from "@/features/layout/AccountMenu";
import { setBarSlot } from "@/features/layout/barSlot";
import { TopBar } from "@/features/layout/TopBar";
import { MarkButton } from "@/features/marking/MarkButton";
import { ShareButton } from "@/features/sharing/ShareButton";
import { formats } from "@/features/takes/formats";
import { StatusBadge } from "@/features/takes/StatusBadge";
import { TakeMenu } from "@/features/takes/TakeMenu";

export function TakeBar({ take, offersMarking }: { take: Take; offersMarking: boolean }) {
  usePageTitle(take.name);
  const account = useAccount();
  const [, navigate] = useLocation();
  const [exporting, setExporting] = useState(false);

  return (
    <TopBar>
      <Link href="/" className="chip crumb">
        Takes
      </Link>
      <ChevronRight size={14} className="muted" />
      <h1 className="truncate">{take.name}</h1>
      <StatusBadge take={take} />
      <span className="spacer" />
      <div ref={setBarSlot} className="bar-slot" />
      {offersMarking && hasResult(take) && take.footage.tracker === "keyframes" && <MarkButton take={take} />}
      {account ? <AccountMenu account={account} /> : <NameButton />}
      <TakeMenu take={take} onDeleted={() => navigate("/", { replace: true })} />
      {account && <ShareButton take={take} />}
      {hasResult(take) && (
        <Menu
          trigger={
            <button className="button primary" aria-label="Download">
              <Download strokeWidth={2.25} /> <span className="wide-only">Download</span> <ChevronDown />
            </button>
          }
        >
          <DownloadRevision take={take} />
          {formats.map(({ extension, name, purpose }) => (
            <MenuLink key={extension} href={motionUrl(take.id, extension)} download>
              <span>
                <strong>{name}</strong> <small>{purpose}</small>
              </span>
            </MenuLink>
          ))}
          <MenuSeparator />
          <MenuItem onSelect={() => setExporting(true)}>
            <span>
              <strong>With options…</strong> <small>Frame rate, units, range, in place</small>
            </span>
          </MenuItem>
        </Menu>
      )}
      {exporting && <ExportDialog take={take} onClose={() => setExporting(false)} />}
    </TopBar>
  );
}
