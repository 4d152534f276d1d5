import { Quaternion, Vector3 } from "three";
import { jointNamed } from "@/shared/motion/anatomy";
import { type Motion, positionOf, rotationOf } from "@/shared/motion/motion";
import { sides } from "./boneNames";
import { solveTwoBoneIk } from "./twoBoneIk";

/** Where a character's joints rest, by our names: upright on Y = 0 and facing +Z, in its own units. */
export type RestPlaces = ReadonlyMap<string, Vector3>;

export interface CharacterPose {
  hips: Vector3;
  /** Of each bone from its rest, about the world's axes. */
  turns: Map<string, Quaternion>;
}

const leftward = new Vector3(1, 0, 0);

/** Of a person's height. */
const typicalAnkleShare = 0.041;

/** Rounds of moving the hips toward a foot that is out of reach; a move for one foot can undo the other's. */
const reachRounds = 4;

/**
 * Carries a motion over to a body of another build. Every bone turns as the performer's does, the travel is scaled by
 * the legs' length, and the legs then bend to put the ball of each foot on the performer's scaled path.
 */
export class Retargeter {
  /** The character's legs over the performer's. */
  readonly scale: number;
  /** The turn that brings each bone from the character's rest, such as an A-pose, to our T-pose. */
  private readonly toTPose = new Map<string, Quaternion>();
  private readonly ankleMetres: number;

  constructor(
    private readonly rest: RestPlaces,
    private readonly motion: Motion,
  ) {
    const own = this.bone("LeftUpLeg", "LeftLeg").length() + this.bone("LeftLeg", "LeftFoot").length();
    this.scale = own / (this.offset("LeftLeg").length() + this.offset("LeftFoot").length());
    this.ankleMetres = motion.performer?.lengthsMetres.ankleHeight ?? typicalAnkleShare * motion.heightMetres;

    for (const side of sides) {
      this.straighten(`${side}UpLeg`, `${side}Leg`, `${side}Foot`);
      this.toTPose.set(`${side}Hand`, this.straighten(`${side}Arm`, `${side}ForeArm`, `${side}Hand`));
      // A resting sole is flat already, but may point outward.
      const { x, z } = this.toBall(side);
      const inward = new Quaternion().setFromAxisAngle(new Vector3(0, 1, 0), z > 0 ? -Math.atan2(x, z) : 0);
      this.toTPose.set(`${side}Foot`, inward).set(`${side}ToeBase`, inward);
    }
  }

  poseAt(frame: number): CharacterPose {
    const performers = this.worldTurnsAt(frame);
    const turns = new Map(
      [...performers].map(([name, turn]) => [name, turn.clone().multiply(this.toTPose.get(name) ?? new Quaternion())]),
    );
    const legs = sides.map((side) => ({
      side,
      socket: this.bone("Hips", `${side}UpLeg`).applyQuaternion(at(turns, "Hips")),
      thigh: this.bone(`${side}UpLeg`, `${side}Leg`),
      shin: this.bone(`${side}Leg`, `${side}Foot`),
      ankle: this.ankleAt(frame, side, at(performers, `${side}Foot`)),
    }));

    // Rigs disagree on where the hips' own joint is, so it is placed by the middle of the legs' sockets.
    const hips = new Vector3(0, at(this.rest, "LeftFoot").y - this.scale * this.ankleMetres, 0);
    for (const { side, socket } of legs) hips.addScaledVector(this.scaled(frame, `${side}UpLeg`).sub(socket), 0.5);
    for (let round = 0; round < reachRounds; round++) {
      for (const { socket, thigh, shin, ankle } of legs) {
        const way = ankle.clone().sub(hips).sub(socket);
        hips.add(way.setLength(Math.max(0, way.length() - thigh.length() - shin.length())));
      }
    }

    for (const { side, socket, thigh, shin, ankle } of legs) {
      const hinge = leftward.clone().applyQuaternion(at(performers, `${side}UpLeg`));
      const { upper, lower } = solveTwoBoneIk(ankle.sub(hips).sub(socket), hinge, thigh.length(), shin.length());
      aim(at(turns, `${side}UpLeg`), thigh, upper);
      aim(at(turns, `${side}Leg`), shin, lower);
    }
    return { hips, turns };
  }

  private ankleAt(frame: number, side: string, turn: Quaternion) {
    const own = this.toBall(side).applyQuaternion(at(this.toTPose, `${side}Foot`));
    const extra = own.clone().addScaledVector(this.offset(`${side}ToeBase`), -this.scale);
    const ankle = this.scaled(frame, `${side}ToeBase`).sub(own.applyQuaternion(turn));
    ankle.y += at(this.rest, `${side}Foot`).y - this.scale * this.ankleMetres + extra.y;
    // With the toes up the foot stands on its heel, which its extra length must not push through the floor.
    ankle.y += extra.z * Math.max(0, new Vector3(0, 0, 1).applyQuaternion(turn).y);
    return ankle;
  }

  /** From the ankle, at rest. A rig without toes borrows the performer's. */
  private toBall(side: string) {
    return this.rest.has(`${side}ToeBase`)
      ? this.bone(`${side}Foot`, `${side}ToeBase`)
      : this.offset(`${side}ToeBase`).clone().multiplyScalar(this.scale);
  }

  /** Returns the lower bone's turn, which begins as the upper's so that the limb gains no twist. */
  private straighten(upper: string, lower: string, end: string) {
    const upperTurn = aim(new Quaternion(), this.bone(upper, lower), this.offset(lower));
    const lowerTurn = aim(upperTurn.clone(), this.bone(lower, end), this.offset(end));
    this.toTPose.set(upper, upperTurn).set(lower, lowerTurn);
    return lowerTurn;
  }

  private worldTurnsAt(frame: number) {
    const turns = new Map<string, Quaternion>();
    const { skeleton } = this.motion;
    skeleton.forEach(({ name, parent }, joint) => {
      const turn = rotationOf(this.motion, frame, joint).normalize();
      const above = skeleton[parent ?? -1];
      turns.set(name, above ? turn.premultiply(at(turns, above.name)) : turn);
    });
    return turns;
  }

  private bone(from: string, to: string) {
    return at(this.rest, to).clone().sub(at(this.rest, from));
  }

  private offset(name: string) {
    return this.motion.skeleton[jointNamed(this.motion, name)]?.offset ?? new Vector3();
  }

  private scaled(frame: number, name: string) {
    return positionOf(this.motion, frame, jointNamed(this.motion, name)).multiplyScalar(this.scale);
  }
}

/** Adds to a turn the least swing after which it points a resting bone this way. */
const aim = (turn: Quaternion, bone: Vector3, direction: Vector3) =>
  turn.premultiply(
    new Quaternion().setFromUnitVectors(bone.clone().applyQuaternion(turn).normalize(), direction.clone().normalize()),
  );

export function at<Value>(byJoint: ReadonlyMap<string, Value>, name: string) {
  const value = byJoint.get(name);
  if (!value) throw new Error(`There is no joint named ${name}.`);
  return value;
}
