import { Component, type ReactNode } from "react";
import { LoadFailure } from "@/shared/ui/LoadFailure";

/** Shows a way out instead of a blank page, as when a script of an earlier release can no longer be fetched. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  override render() {
    const { error } = this.state;
    return error ? (
      <LoadFailure what="this page" error={error} onRetry={() => location.reload()} />
    ) : (
      this.props.children
    );
  }
}
