import { Group, Matrix4, type Object3D, Vector3 } from "three";
import { at } from "./Retargeter";

/** An ankle's usual height, and the most that boots or a cartoon's feet make of it, as shares of the leg. */
const ankleShare = { usual: 0.085, most: 0.5 };

/** Puts a model in a group that stands it on Y = 0 and faces it toward +Z, whichever axes it was made in. */
export function orientUpright(model: Object3D, bones: ReadonlyMap<string, Object3D>) {
  const stand = new Group().add(model);
  stand.name = "Character";
  const place = (joint: string) => at(bones, joint).getWorldPosition(new Vector3());

  const leg = place("LeftUpLeg").sub(place("LeftFoot"));
  const up = nearestAxis(leg);
  const left = nearestAxis(place("LeftUpLeg").sub(place("RightUpLeg")).projectOnPlane(up));
  if (up.lengthSq() !== 1 || left.lengthSq() !== 1) throw new Error("Its legs have no length, or lie in one place.");
  stand.quaternion.setFromRotationMatrix(new Matrix4().makeBasis(left, up, left.clone().cross(up))).invert();

  // Most models stand on their origin. One that does not is given a usual ankle.
  const ankle = place("LeftFoot").y;
  if (ankle <= 0 || ankle > ankleShare.most * leg.length()) stand.position.y = ankleShare.usual * leg.length() - ankle;
  stand.updateMatrixWorld(true);
  return stand;
}

function nearestAxis(direction: Vector3) {
  const sizes = direction.toArray().map(Math.abs);
  const axis = Math.max(0, sizes.indexOf(Math.max(...sizes)));
  return new Vector3().setComponent(axis, Math.sign(direction.getComponent(axis)));
}
