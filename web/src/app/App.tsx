import { QueryClientProvider } from "@tanstack/react-query";
import { LucideProvider } from "lucide-react";
import { Route, Switch } from "wouter";
import { AccountPage } from "../accounts/AccountPage";
import { JoinPage } from "../accounts/JoinPage";
import { PeoplePage } from "../accounts/PeoplePage";
import { useAccount } from "../accounts/session";
import { SessionGate } from "../accounts/SessionGate";
import { CalibrationPage } from "../calibration/CalibrationPage";
import { LibraryPage } from "../library/LibraryPage";
import { TakePage } from "../take-page/TakePage";
import { queryClient } from "../takes/queries";
import { ToastOutlet } from "../ui/ToastOutlet";
import { DropAnywhere } from "../uploads/DropAnywhere";
import { CrashGuard } from "./CrashGuard";
import { NotFoundPage } from "./NotFoundPage";

export function App() {
  return (
    <QueryClientProvider client={queryClient}>
      <LucideProvider size={16} strokeWidth={1.75}>
        <CrashGuard>
          <Switch>
            <Route path="/join" component={JoinPage} />
            <Route>
              <SessionGate>
                <Pages />
                <DropAnywhere />
              </SessionGate>
            </Route>
          </Switch>
        </CrashGuard>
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
      <Route path="/takes/:id/:task?">{({ id, task }) => <TakePage key={id} id={id} task={task} />}</Route>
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
