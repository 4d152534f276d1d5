import { Unplug } from "lucide-react";
import type { ReactNode } from "react";
import { Link, useLocation } from "wouter";
import { useConnection } from "@/shared/api/hub";
import { useAccount } from "@/shared/api/session";
import { AccountMenu } from "./AccountMenu";
import "./layout.css";

/** The bar atop every page. Without children it shows the product's name, the API reference and the account. */
export function TopBar({ children }: { children?: ReactNode }) {
  const account = useAccount();
  const [path] = useLocation();
  const offline = useConnection() === "offline";
  return (
    <>
      <header className="top-bar">
        <Link href="/" className="brand" aria-label="MocapWeb">
          <img src="/favicon.svg" alt="" width={26} height={26} />
          {!children && "MocapWeb"}
        </Link>
        {children ?? (
          <>
            <span className="spacer" />
            {path !== "/" && (
              <Link className="chip" href="/">
                Takes
              </Link>
            )}
            <Link className="chip" href="/calibrate">
              Calibrate cameras
            </Link>
            <a className="chip" href="/reference">
              API reference
            </a>
            {account && <AccountMenu account={account} />}
          </>
        )}
      </header>
      {offline && (
        <p className="banner" data-tone="warning" role="alert">
          <Unplug /> The connection to the server is lost. Reconnecting…
        </p>
      )}
    </>
  );
}
