import { MathUtils, type Vector3 } from "three";

/**
 * The unit directions of two bones that reach from the origin to a target, or straight toward one that is too far.
 * They bend as a knee does whose hinge points to the body's left.
 */
export function solveTwoBoneIk(target: Vector3, hinge: Vector3, upperLength: number, lowerLength: number) {
  const distance = target.length();
  const along = target.clone().normalize();
  const forward = along.clone().cross(hinge).normalize();
  // The law of cosines, for the angle between the upper bone and the line to the target.
  const cosine = MathUtils.clamp(
    (upperLength ** 2 + distance ** 2 - lowerLength ** 2) / (2 * upperLength * distance || 1),
    -1,
    1,
  );
  const upper = along.multiplyScalar(cosine).addScaledVector(forward, Math.sqrt(1 - cosine ** 2));
  return { upper, lower: target.clone().addScaledVector(upper, -upperLength).normalize() };
}
