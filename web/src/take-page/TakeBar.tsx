import { ChevronDown, ChevronRight, Download } from "lucide-react";
import { useState } from "react";
import { Link, useLocation } from "wouter";
import { AccountMenu } from "../accounts/AccountMenu";
import { useAccount } from "../accounts/session";
import { motionUrl } from "../api/routes";
import { hasResult, type Take } from "../api/take";
import { TopBar } from "../app/TopBar";
import { usePageTitle } from "../app/usePageTitle";
import { ExportDialog } from "../downloads/ExportDialog";
import { MarkButton } from "../marking/MarkButton";
import { NameButton } from "../people/NameButton";
import { ShareButton } from "../sharing/ShareButton";
import { formats } from "../takes/formats";
import { StatusBadge } from "../takes/StatusBadge";
import { TakeMenu } from "../takes/TakeMenu";
import { Menu, MenuItem, MenuLink, MenuSeparator } from "../ui/Menu";
import { setBarSlot } from "./barSlot";
import { DownloadRevision } from "./DownloadRevision";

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
