import type { ReactNode } from "react";
import { usePageTitle } from "@/shared/ui/usePageTitle";
import "./layout.css";
import { TopBar } from "./TopBar";

export function SettingsLayout({ title, children }: { title: string; children: ReactNode }) {
  usePageTitle(title);
  return (
    <>
      <TopBar />
      <main className="settings">
        <h1>{title}</h1>
        {children}
      </main>
    </>
  );
}

export function Setting({ title, detail, children }: { title: string; detail: string; children: ReactNode }) {
  return (
    <section aria-label={title}>
      <header>
        <h2>{title}</h2>
        <p className="muted">{detail}</p>
      </header>
      <div>{children}</div>
    </section>
  );
}
