import type { ReactNode } from "react";
import { usePageTitle } from "@/shared/ui/usePageTitle";
import "./accounts.css";

/** The frame of the pages that come before signing in. */
export function AuthLayout({ title, detail, children }: { title: string; detail?: ReactNode; children?: ReactNode }) {
  usePageTitle(title);
  return (
    <main className="auth-layout">
      <section>
        <header>
          <img src="/favicon.svg" alt="MocapWeb" width={40} height={40} />
          <h1>{title}</h1>
          {detail && <p className="muted">{detail}</p>}
        </header>
        {children}
      </section>
    </main>
  );
}
