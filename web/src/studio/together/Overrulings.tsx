import { X } from "lucide-react";
import { Avatar } from "../../people/Avatar";
import { isMe } from "../../people/me";
import { IconButton } from "../../ui/IconButton";
import { useEditor, useStudio, useStudioState } from "../context";
import { describe } from "../editing/annotations";
import "./together.css";

const mostShown = 3;

/** Tells both people that the later of their two edits stands. It stays until dismissed, or until that is undone. */
export function Overrulings() {
  const [studio, editor] = [useStudio(), useEditor()];
  const [all, { annotations }] = [useStudioState("overrulings"), useStudioState("board")];
  const current = all.filter(({ earlier, later }) =>
    annotations.some(({ id, overruledBy }) => id === earlier.id && overruledBy === later.id),
  );

  return (
    <div className="overrulings">
      {current.slice(-mostShown).map((overruling) => {
        const { earlier, later } = overruling;
        return (
          <div key={earlier.id} role="alert">
            <Avatar person={isMe(later.author) ? earlier.author : later.author} />
            <p className="spacer">
              <strong>
                {isMe(later.author) ? `You overruled ${earlier.author.name}` : `${later.author.name} overruled you`}
              </strong>
              <small>
                {describe(later)}, frame {later.frame}
              </small>
            </p>
            <button className="button" onClick={() => editor.show(later)}>
              Show
            </button>
            <IconButton
              icon={X}
              label="Dismiss"
              onClick={() => studio.setState({ overrulings: current.filter((other) => other !== overruling) })}
            />
          </div>
        );
      })}
    </div>
  );
}
