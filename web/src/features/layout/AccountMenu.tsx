import { ListTodo, LogOut, UserRound, UsersRound } from "lucide-react";
import { useLocation } from "wouter";
import { type Account, signOut } from "@/shared/api/accounts";
import { Avatar } from "@/shared/people/Avatar";
import { Menu, MenuItem, MenuLink, MenuSeparator } from "@/shared/ui/Menu";
import { showToast } from "@/shared/ui/toasts";

export function AccountMenu({ account }: { account: Account }) {
  const [, navigate] = useLocation();
  const leave = () =>
    signOut().then(
      () => location.assign("/"),
      (error: Error) => showToast(error.message, "danger"),
    );
  return (
    <Menu
      trigger={
        <button className="chip person" aria-label={`Account of ${account.name}`}>
          <Avatar person={account} /> <span className="truncate">{account.name}</span>
        </button>
      }
    >
      <p className="menu-note">{account.email}</p>
      <MenuItem onSelect={() => navigate("/account")}>
        <UserRound /> Account and API tokens
      </MenuItem>
      {account.isAdmin && (
        <>
          <MenuItem onSelect={() => navigate("/people")}>
            <UsersRound /> People
          </MenuItem>
          <MenuLink href="/jobs">
            <ListTodo /> Jobs
          </MenuLink>
        </>
      )}
      <MenuSeparator />
      <MenuItem onSelect={() => void leave()}>
        <LogOut /> Sign out
      </MenuItem>
    </Menu>
  );
}
