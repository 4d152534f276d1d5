import { QueryClientProvider } from "@tanstack/react-query";
import { LucideProvider } from "lucide-react";
import { Route, Switch } from "wouter";
import { queryClient } from "@/shared/api/queries";
import { useAccount } from "@/shared/api/session";
import { ToastOutlet } from "@/shared/ui/ToastOutlet";
import { NotFoundPage } from "@/features/layout/NotFoundPage";
import { DropAnywhere } from "@/features/uploads/DropAnywhere";
import { AccountPage } from "@/pages/accounts/AccountPage";
import { JoinPage } from "@/pages/accounts/JoinPage";
import { PeoplePage } from "@/pages/accounts/PeoplePage";
import { SessionGate } from "@/pages/accounts/SessionGate";
import { CalibrationPage } from "@/pages/calibration/CalibrationPage";
import { LibraryPage } from "@/pages/library/LibraryPage";
import { TakePage } from "@/pages/take/TakePage";
import { ErrorBoundary } from "./ErrorBoundary";

export function App() {
  return (
    <QueryClientProvider client={queryClient}>
      <LucideProvider size={16} strokeWidth={1.75}>
        <ErrorBoundary>
          <Switch>
            <Route path="/join" component={JoinPage} />
            <Route>
              <SessionGate>
                <Pages />
                <DropAnywhere />
              </SessionGate>
            </Route>
          </Switch>
        </ErrorBoundary>
        <ToastOutlet />
      </LucideProvider>
    </QueryClientProvider>
  );
}

function Pages() {
  const account = useAccount();
  return (
    <Switch>
      <Route path="/" component={LibraryPage} />
      <Route path="/calibrate" component={CalibrationPage} />
      <Route path="/takes/:id/:subpage?">{({ id, subpage }) => <TakePage key={id} id={id} subpage={subpage} />}</Route>
      {account && (
        <Route path="/account">
          <AccountPage account={account} />
        </Route>
      )}
      {account?.isAdmin && <Route path="/people" component={PeoplePage} />}
      <Route>
        <NotFoundPage title="There is no such page" detail="The address may be mistyped." />
      </Route>
    </Switch>
  );
}
