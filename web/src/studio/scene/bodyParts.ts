import { CapsuleGeometry, type BufferGeometry, SphereGeometry } from "three";
import { RoundedBoxGeometry } from "three/addons/geometries/RoundedBoxGeometry.js";
import { loft } from "./loft";

/** `shell` takes its side's colour, and `limb` its side's stripes too. */
export type Finish = "shell" | "limb" | "joint";

interface BodyPart {
  /** The joint at the bone's far end, without its side; the bone's own tip if left out. */
  toward?: string;
  /** The bone's length in the model. The pieces are stretched along it to the performer's. */
  length: number;
  pieces: () => [Finish, BufferGeometry][];
}

/** The height of the figure that the parts are modelled for. */
export const modelHeightMetres = 1.7;

const ball = (radius: number) => new SphereGeometry(radius, 20, 14);

const rod = (radius: number, length: number) => new CapsuleGeometry(radius, length, 5, 14).translate(0, length / 2, 0);

const block = (x: number, y: number, z: number, radius: number) => new RoundedBoxGeometry(x, y, z, 3, radius);

/**
 * The mannequin, by the joint that carries each part, in metres. A part is modelled with its joint at the origin, its
 * bone along +Y and the body's front toward +Z. The feet are modelled as they stand, and are `upright`.
 */
// prettier-ignore
export const bodyParts: Record<string, BodyPart & { upright?: true }> = {
  Hips: { toward: "Spine", length: 0.092, pieces: () => [
    ["shell", loft([[-0.135, 0, 0], [-0.122, 0.04, 0.055], [-0.06, 0.125, 0.098, -0.008], [0.01, 0.148, 0.1, -0.005], [0.07, 0.128, 0.088], [0.088, 0.1, 0.07], [0.09, 0, 0]])],
  ] },
  Spine: { toward: "Spine1", length: 0.107, pieces: () => [
    ["joint", loft([[-0.06, 0, 0], [-0.035, 0.095, 0.068], [0.03, 0.112, 0.08], [0.1, 0.115, 0.082], [0.15, 0.09, 0.06], [0.16, 0, 0]])],
  ] },
  Spine1: { toward: "Spine2", length: 0.112, pieces: () => [
    ["shell", loft([[-0.028, 0, 0], [-0.025, 0.1, 0.072], [0, 0.124, 0.09, 0.003], [0.06, 0.135, 0.098, 0.005], [0.12, 0.125, 0.09, 0.005], [0.15, 0, 0]])],
  ] },
  Spine2: { toward: "Neck", length: 0.175, pieces: () => [
    ["shell", loft([[-0.06, 0, 0], [-0.052, 0.115, 0.085, 0.006], [-0.015, 0.148, 0.11, 0.01], [0.06, 0.16, 0.114, 0.012], [0.13, 0.15, 0.084], [0.172, 0.075, 0.052, -0.005], [0.18, 0, 0]])],
    // A chevron on the breast, and a spine down the back.
    ["joint", rod(0.008, 0.062).rotateZ(0.85).translate(0, 0.02, 0.122)],
    ["joint", rod(0.008, 0.062).rotateZ(-0.85).translate(0, 0.02, 0.122)],
    ["joint", rod(0.013, 0.1).translate(0, -0.015, -0.094)],
  ] },
  Neck: { toward: "Head", length: 0.091, pieces: () => [["joint", rod(0.04, 0.09)]] },
  Head: { length: 0.172, pieces: () => [
    ["shell", loft([[-0.052, 0, 0, 0.05], [-0.04, 0.033, 0.036, 0.042], [0.005, 0.062, 0.074, 0.018], [0.075, 0.077, 0.096, 0.004], [0.13, 0.067, 0.083], [0.164, 0.032, 0.04], [0.172, 0, 0]])],
    ["joint", block(0.122, 0.042, 0.09, 0.02).translate(0, 0.07, 0.062)],
    ["shell", rod(0.011, 0.022).rotateX(-0.35).translate(0, 0.018, 0.098)],
  ] },
  Arm: { toward: "ForeArm", length: 0.29, pieces: () => [
    ["joint", ball(0.047)],
    ["limb", loft([[-0.02, 0, 0], [-0.005, 0.04, 0.042], [0.05, 0.051, 0.052], [0.15, 0.043, 0.045], [0.245, 0.035, 0.036], [0.272, 0.026, 0.027], [0.275, 0, 0]])],
  ] },
  ForeArm: { toward: "Hand", length: 0.255, pieces: () => [
    ["joint", ball(0.033)],
    ["limb", loft([[0.012, 0, 0], [0.017, 0.027, 0.028], [0.065, 0.038, 0.04], [0.14, 0.031, 0.034], [0.22, 0.021, 0.026], [0.243, 0.016, 0.02], [0.245, 0, 0]])],
  ] },
  Hand: { length: 0.18, pieces: () => [
    ["joint", ball(0.022)],
    ["shell", block(0.028, 0.092, 0.078, 0.013).translate(0, 0.058, 0)],
    ...[0.052, 0.066, 0.072, 0.066].map((length, finger): [Finish, BufferGeometry] =>
      ["shell", rod(0.009, length).translate(0, 0.098, 0.019 * (finger - 1.5))]),
    ["shell", rod(0.011, 0.062).rotateX(0.75).translate(0, 0.035, 0.028)],
  ] },
  UpLeg: { toward: "Leg", length: 0.415, pieces: () => [
    ["joint", ball(0.064)],
    ["limb", loft([[0, 0, 0], [0.015, 0.058, 0.064], [0.09, 0.076, 0.083, 0.004], [0.22, 0.067, 0.074, 0.006], [0.35, 0.05, 0.054, 0.003], [0.392, 0.038, 0.042], [0.395, 0, 0]])],
  ] },
  Leg: { toward: "Foot", length: 0.41, pieces: () => [
    ["joint", ball(0.046)],
    ["limb", loft([[0.015, 0, 0], [0.022, 0.038, 0.04], [0.11, 0.052, 0.058, -0.01], [0.22, 0.042, 0.046, -0.006], [0.345, 0.029, 0.032], [0.39, 0.024, 0.027], [0.393, 0, 0]])],
  ] },
  Foot: { toward: "ToeBase", length: 0.137, upright: true, pieces: () => [
    ["joint", ball(0.031)],
    ["shell", alongFloor(loft([[-0.064, 0, 0, 0.042], [-0.052, 0.027, 0.026, 0.04], [-0.005, 0.036, 0.036, 0.033], [0.05, 0.04, 0.031, 0.038], [0.105, 0.045, 0.02, 0.049], [0.127, 0.038, 0.016, 0.051], [0.13, 0, 0, 0.051]]))],
  ] },
  ToeBase: { length: 0.064, upright: true, pieces: () => [
    ["shell", alongFloor(loft([[-0.012, 0, 0, 0.002], [-0.008, 0.038, 0.016, 0.002], [0.015, 0.045, 0.017, 0.003], [0.05, 0.033, 0.013, 0.007], [0.066, 0, 0, 0.009]]))],
  ] },
};

/** Lays a loft down along +Z. Its `forward` then counts downward. */
const alongFloor = (geometry: BufferGeometry) => geometry.rotateX(Math.PI / 2);
