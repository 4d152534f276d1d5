import * as Dropdown from "@radix-ui/react-dropdown-menu";
import { Check } from "lucide-react";
import type { ComponentProps, ReactElement, ReactNode } from "react";
import "./overlays.css";

export function Menu({ trigger, children }: { trigger: ReactElement; children: ReactNode }) {
  return (
    // A modal menu would inject a style element, which a content security policy forbids.
    <Dropdown.Root modal={false}>
      <Dropdown.Trigger asChild>{trigger}</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content className="menu" align="end" sideOffset={6} collisionPadding={8}>
          {children}
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

export function MenuItem({ danger, ...item }: Dropdown.DropdownMenuItemProps & { danger?: boolean }) {
  return <Dropdown.Item className="menu-item" data-danger={danger} {...item} />;
}

export function MenuLink(link: ComponentProps<"a">) {
  return (
    <Dropdown.Item className="menu-item" asChild>
      <a {...link} />
    </Dropdown.Item>
  );
}

export function MenuChoice({ children, ...item }: Dropdown.DropdownMenuCheckboxItemProps) {
  return (
    <Dropdown.CheckboxItem className="menu-item" role="menuitemradio" {...item}>
      {children}
      <Dropdown.ItemIndicator className="menu-tick">
        <Check />
      </Dropdown.ItemIndicator>
    </Dropdown.CheckboxItem>
  );
}

export function MenuSeparator() {
  return <Dropdown.Separator className="menu-separator" />;
}
