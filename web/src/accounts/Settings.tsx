import type { ReactNode } from "react";
import { TopBar } from "../app/TopBar";
import { usePageTitle } from "../app/usePageTitle";
import "./accounts.css";

export function SettingsPage({ title, children }: { title: string; children: ReactNode }) {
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
